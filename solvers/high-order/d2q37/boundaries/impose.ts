/** Joins the boundaries to the streaming stepper: linear ones as links, the others as kernels that follow each step. */
import { type Vector, vector } from '../../../../references/problem.js';
import type { BodyForce } from '../../../body-force.js';
import { spansOf } from '../../../kernel/grid.js';
import type { LinkRule, StreamingModel } from '../../../streaming/model.js';
import { D2Q37, reflected } from '../lattice.js';
import type { GasScheme } from '../scheme.js';
import type { GasSetup } from '../setup.js';
import { type LatticeWall, nodeAt, type WallTreatment, wallsOf } from './wall.js';
import { wallEnds } from './wall-ends.js';

/** Corners are built from ghost rows, so in a closed box every wall needs them. */
function wallsWithKernels(walls: readonly LatticeWall[], treatment: WallTreatment): readonly LatticeWall[] {
  return walls.length > 2 ? walls : walls.filter(treatment.takes);
}

/** Beyond an open end the gas is that of the last node; beyond a wall that no kernel takes, it is the mirror image. */
export function linkRule(setup: GasSetup, treatment: WallTreatment, counts: Vector): LinkRule {
  const walls = wallsOf(setup);
  const taken = wallsWithKernels(walls, treatment);
  return ({ node, direction, crossed: [{ axis, side }] }, outgoing) => {
    const wall = walls.find((other) => other.axis === axis && other.inward === 1 - 2 * side);
    if (wall && taken.includes(wall)) return undefined;
    const c = D2Q37.velocities[direction];
    const last = side * (counts[axis] - 1);
    const row = wall ? 2 * last - wall.inward - (node[axis] - c[axis]) : last;
    const source = vector((along) => (along === axis ? row : node[along] - c[along]));
    return { terms: [[outgoing(wall ? reflected(direction, axis) : direction, source), 1]] };
  };
}

export function wallSteps(
  scheme: GasScheme,
  setup: GasSetup,
  treatment: WallTreatment,
  force: BodyForce,
): StreamingModel['afterStreaming'] {
  const walls = wallsWithKernels(wallsOf(setup), treatment);
  if (walls.length === 0) return undefined;
  const { parameters } = force;
  return (machine, parity) => {
    const kernels = walls.map((wall) => {
      const from = nodeAt(machine.grid.counts, wall, 0, 0);
      const to = vector((axis) => (axis === wall.axis ? from[axis] + 1 : machine.grid.counts[axis]));
      const kernel = treatment.kernel(scheme, wall, force.acceleration.slice(0, 2), parity);
      return machine.compile(kernel, parameters?.(0) ?? {}, spansOf(machine.grid, { from, to }));
    });
    const joinEnds = machine.compileLinks(wallEnds(machine, treatment.rowsBehind ? [] : walls, parity));
    let step: number = parity;
    return () => {
      for (const kernel of kernels) {
        if (parameters) kernel.set(parameters(step * setup.units.timeStep));
        kernel.run();
      }
      joinEnds();
      step += 2;
    };
  };
}
