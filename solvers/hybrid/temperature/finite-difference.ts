/**
 * Temperature as a plain field, advanced by forward Euler from the flow and the temperature that the collision saw:
 * T(t + 1) = T + gamma (kappa lap T - u.grad T) - compression div u.
 * Lallemand and Luo (2003), equations 25 and 44c. With gamma = 1 and no compression it is a passive scalar.
 */
import { AXES, VELOCITY_FIELDS, type Vector } from '../../../references/problem.js';
import { dot, type Expr, HERE, load, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { BulkUpdate } from '../../solver.js';
import { arraysOf, incomingPopulations, nextParity } from '../../streaming/in-place.js';
import type { Parity } from '../../streaming/model.js';
import { initialTemperature } from '../../thermal/initial-state.js';
import { type Attachment, type HeatTransport, setsOf, type ThermalSetup, type Walls } from '../../thermal/scheme.js';
import { halfWayWalls } from '../../thermal/walls/half-way.js';
import { latticeWallVelocity, temperatureOf } from '../../thermal/walls/sides.js';
import { compileGhosts, type WallValue } from './ghosts.js';
import { derivative, laplacian, largestDiffusivity, type Stencil, stencilOf } from './stencil.js';

export const TEMPERATURE = 'temperature';
const NEXT = 'temperature.next';

export interface Differences {
  readonly stencil: Parameters<typeof stencilOf>[0];
  readonly gamma: number;
  /** The rise of the stored temperature for a unit rise of density. */
  readonly compression: number;
}

/** The shortest waves must be well damped; and heat may outrun momentum no more than it does for populations. */
const [SHARE_OF_THE_LIMIT, MOST_DIFFUSIVITY] = [0.8, 1 / 6];

/** The passes that advance the temperature take no parameters, so the force must be steady. */
export const mirrorWalls: Walls = {
  ...halfWayWalls,
  features: halfWayWalls.features.filter((feature) => feature !== 'unsteady-force'),
};

type VelocityField = (offset: Vector) => readonly Expr[];

function advanced({ gamma, compression }: Differences, stencil: Stencil, kappa: number, velocity: VelocityField): Expr {
  const temperature = (offset: Vector): Expr => load(TEMPERATURE, offset);
  const gradient = AXES.map((axis) => derivative(stencil, temperature, axis));
  const divergence = sum(AXES.map((axis) => derivative(stencil, (offset) => velocity(offset)[axis], axis)));
  const transport = formula`${kappa} * ${laplacian(stencil, temperature)} - ${dot(velocity(HERE), gradient)}`;
  return formula`${temperature(HERE)} + ${gamma} * ${transport} - ${compression} * ${divergence}`;
}

/** The velocity is kept in arrays of its own, because streaming has moved the populations before the temperature follows. */
function attachment(differences: Differences, setup: ThermalSetup): Attachment {
  const { lattice, flow, problem } = setup;
  const components = VELOCITY_FIELDS.slice(0, problem.domain.dimensions);
  const next = advanced(
    differences,
    stencilOf(differences.stencil, problem.domain.dimensions),
    setup.diffusivity,
    (at) => AXES.map((axis) => (components[axis] ? load(components[axis], at) : 0)),
  );
  const walls: Record<string, WallValue> = { [TEMPERATURE]: (wall, point) => temperatureOf(setup, wall, point) };
  if (differences.compression !== 0)
    for (const [axis, array] of components.entries()) walls[array] = (wall) => latticeWallVelocity(setup, [wall])[axis];
  const initial = (point: Vector): number => initialTemperature(setup, point);
  return {
    arrays: {
      [TEMPERATURE]: initial,
      [NEXT]: initial,
      ...Object.fromEntries(components.map((name) => [name, () => 0])),
    },
    afterStreaming(machine, parity): () => void {
      const pass = (writes: Readonly<Record<string, Expr>>): (() => void) =>
        machine.compile(
          Object.entries(writes).map(([array, value]) => ({ array, offset: HERE, value })),
          {},
        ).run;
      const adopt = (at: Parity): (() => void) => {
        const [f] = incomingPopulations(setsOf(setup), at);
        const { velocity } = flow.moments(lattice, f, setup.acceleration(load(NEXT)));
        const speeds = Object.fromEntries(components.map((name, axis) => [name, velocity[axis]]));
        return pass({ [TEMPERATURE]: load(NEXT), ...speeds });
      };
      const ghosts = compileGhosts(machine, setup, walls);
      // The first step needs the velocity and the ghosts of time 0.
      if (parity === 0) for (const prepare of [adopt(0), ghosts]) prepare();
      const passes = [pass({ [NEXT]: next }), adopt(nextParity(parity)), ghosts];
      return () => {
        for (const run of passes) run();
      };
    },
  };
}

export function finiteDifferenceHeat(differences: Differences): HeatTransport {
  const diffusivityLimit = largestDiffusivity(stencilOf(differences.stencil, 3)) / differences.gamma;
  return {
    diffusivityLimit,
    preferredDiffusivity: Math.min(SHARE_OF_THE_LIMIT * diffusivityLimit, MOST_DIFFUSIVITY),
    at: ({ diffusivity }) => ({
      relaxation: 0,
      temperature: () => load(TEMPERATURE),
      equilibrium: () => [],
      collide: () => [],
      attach: (setup) => attachment(differences, setup),
      // A uniform temperature only shifts the pressure, so 0 stands for any.
      extendBulkUpdate({ stages: [collision, ...others], ...update }, node): BulkUpdate {
        const velocity: VelocityField = (offset) => {
          const f = arraysOf(setsOf(node)).map((array) => load(array, offset));
          return node.flow.moments(node.lattice, f, [0, 0, 0]).velocity;
        };
        const value = advanced(differences, stencilOf(differences.stencil, update.dimensions), diffusivity, velocity);
        return {
          ...update,
          stages: [[...collision, { array: TEMPERATURE, offset: HERE, value }], ...others],
          state: { ...update.state, [TEMPERATURE]: 0 },
        };
      },
    }),
  };
}
