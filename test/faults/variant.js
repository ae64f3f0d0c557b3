// Builds a solver from the product's own parts with some of them changed. No switch for any of this is in the product.
import { bodyForce } from '../../solvers/body-force.ts';
import { add, dot, ifLess, load, multiply, subtract, sum } from '../../solvers/kernel/expression.ts';
import { formula } from '../../solvers/kernel/formula.ts';
import { uniformMesh } from '../../solvers/mesh.ts';
import { bgkCollision } from '../../solvers/streaming/collisions/bgk.ts';
import { flowModel } from '../../solvers/streaming/flow/model.ts';
import { standardScheme } from '../../solvers/streaming/flow/scheme.ts';
import { flowSetup, flowSolver } from '../../solvers/streaming/flow/solver.ts';
import { startStreaming } from '../../solvers/streaming/stepper.ts';

export const SOUND = standardScheme(bgkCollision);

/**
 * `parts` replace those of the BGK scheme. `tau` maps the right relaxation time to the one used, `model` changes the
 * StreamingModel, and `snapshot` changes the output. With `onlyChannels` it takes no walls but those normal to y.
 */
export function variant({
  parts,
  options,
  relations,
  tau,
  model = (same) => same,
  snapshot = (same) => same,
  onlyChannels,
  guarantees,
}) {
  const scheme = { ...SOUND, ...parts };
  const chosen = { lattice: 'D2Q9', scaling: 'auto', ...options };
  const solver = flowSolver(scheme, chosen, relations);
  return {
    ...solver,
    guarantees: { ...solver.guarantees, ...guarantees },
    supports: (problem, n) =>
      onlyChannels && problem.boundaries[0][0].kind !== 'periodic'
        ? 'it has only channel walls'
        : solver.supports(problem, n),
    async start(problem, n, context) {
      const right = flowSetup(scheme, chosen, problem, n);
      const setup = tau ? { ...right, rates: scheme.collision.rates(1 / tau(right.units.tau)) } : right;
      const simulation = await startStreaming(model(flowModel(scheme, setup), setup), context);
      return { advance: async (time) => snapshot(await simulation.advance(time), setup), dispose: simulation.dispose };
    },
  };
}

const channelWalls = ({ boundaries }) => (boundaries[1][0].kind === 'wall' ? boundaries[1] : []);
const isRow = (y) => (point) => Number(Math.abs(point[1] - y) < 1e-9);
const where = (array, inside, outside) => inside.map((value, i) => ifLess(0.5, load(array), value, outside[i]));

/** Zou and He's rule for a wall on a row of nodes; `inward` is the sign of its normal. */
function zouHe({ velocities, weights, opposite }, f, inward, momentumOverDensity) {
  const weighted = f.map((value, i) => multiply(value, 1 - velocities[i][1] * inward));
  const density = formula`(1 + ${sum(weighted)}) / (1 - ${inward} * ${momentumOverDensity[1]})`;
  const momentum = momentumOverDensity.map((component) => multiply(density, component));
  const unknown = (i) => velocities[i][1] === inward;
  const guess = f.map((value, i) =>
    unknown(i) ? add(f[opposite[i]], multiply(6 * weights[i], dot(velocities[i], momentum))) : value,
  );
  const excess = subtract(
    dot(
      velocities.map(([x]) => x),
      guess,
    ),
    momentum[0],
  );
  return guess.map((value, i) => (unknown(i) ? formula`${value} - ${velocities[i][0] / 2} * ${excess}` : value));
}

/** Walls on nodes. `inOutput: false` samples before the rule has acted; `normalOf` gives a wall's inward sign. */
export function onNodes({ inOutput = true, normalOf = (_wall, side) => 1 - 2 * side } = {}) {
  return (model, { problem, resolution, lattice, units }) => {
    const mesh = uniformMesh(problem, resolution, 'vertex');
    const walls = channelWalls(problem);
    const { acceleration } = bodyForce(problem, units.acceleration);
    const closed = ([f]) => [
      walls.reduce((known, wall, side) => {
        const momentum = acceleration.map(
          (a, axis) => formula`${(wall.velocity?.[axis] ?? 0) / units.speed} - ${a} / 2`,
        );
        return where(`wall${side}`, zouHe(lattice, f, normalOf(wall, side), momentum), known);
      }, f),
    ];
    return {
      ...model,
      mesh,
      arrays: { ...model.arrays, wall0: isRow(mesh.axes[1][0]), wall1: isRow(mesh.axes[1].at(-1)) },
      collide: (populations) => model.collide(closed(populations)),
      fields: (populations) => model.fields(inOutput ? closed(populations) : populations),
    };
  };
}

/** Full-way bounce-back on a row of solid nodes outside each wall, which collide as well if `alsoCollide`. */
export function fullWay(alsoCollide) {
  const model = (right, { problem, lattice, units }) => {
    const walls = channelWalls(problem);
    if (walls.length === 0) return right;
    const { counts, axes, widths } = right.mesh;
    const rows = Float64Array.of(axes[1][0] - units.spacing, ...axes[1], axes[1].at(-1) + units.spacing);
    const clamped = ([x, y, z]) => [x, Math.min(Math.max(y, axes[1][0]), axes[1].at(-1)), z];
    return {
      ...right,
      mesh: {
        ...right.mesh,
        counts: counts.with(1, rows.length),
        axes: axes.with(1, rows),
        widths: widths.with(1, Float64Array.of(0, ...widths[1], 0)),
      },
      arrays: { ...right.arrays, wall0: isRow(rows[0]), wall1: isRow(rows.at(-1)) },
      initial: (point) => right.initial(clamped(point)),
      sets: [{ ...right.sets[0], boundary: () => ({ terms: [] }) }],
      collide([f]) {
        const [collided] = right.collide([f]);
        const reversed = ({ velocity = [0, 0, 0] }) =>
          lattice.opposite.map((reverse, i) =>
            add(
              (alsoCollide ? collided : f)[reverse],
              (6 * lattice.weights[i] * dot(lattice.velocities[i], velocity)) / units.speed,
            ),
          );
        return [walls.reduce((rest, wall, side) => where(`wall${side}`, reversed(wall), rest), collided)];
      },
    };
  };
  return { model, onlyChannels: true, guarantees: { promises: [] } };
}
