// Problems that no case poses, for the cell-centred solvers, and a direct way to run them.
import { simulate } from '../../harness/run/simulate.js';
import { channel, periodicBox } from '../../references/domains.js';
import { SOLVERS } from '../../solvers/registry.js';

export function solverOf(id, options = {}) {
  const definition = SOLVERS.find((solver) => solver.id === id);
  const defaults = Object.entries(definition.options).map(([name, setting]) => [name, setting.default]);
  return definition.create({ ...Object.fromEntries(defaults), ...options });
}

export async function finalOf(solver, problem, resolution) {
  return (await simulate(solver, problem, resolution, { engine: 'wasm' })).history.final;
}

/** Takes about `steps` of the solver's own time steps. */
export function afterSteps(solver, problem, resolution, steps) {
  const endTime = steps * solver.plan(problem, resolution).timeStep;
  return finalOf(solver, { ...problem, schedule: { kind: 'transient', endTime } }, resolution);
}

export const largest = (values) => Math.max(...values.map(Math.abs));
const LONG = { kind: 'transient', endTime: 1e6 };

/** Velocities of size 1e-3 at every wavelength, so that any unstable mode is there to grow. */
export function noise(dimensions) {
  // Constant across each eighth of the box, so that the first populations are at equilibrium.
  const hash = (point, salt) =>
    1e-3 * Math.sin(1e4 * Math.sin(point.reduce((sum, x) => 9 * sum + Math.floor(8 * x), salt)));
  return {
    ...periodicBox(dimensions),
    physics: { kind: 'incompressible', density: 1, viscosity: 1 },
    initial: (point) => ({ ux: hash(point, 1), uy: hash(point, 2) }),
    schedule: LONG,
    scales: { speed: 1e-3 },
  };
}

/** A film under a free surface at y = 1: ux = y (2 - y). */
export const film = {
  ...channel(1, 0, [{ kind: 'wall' }, { kind: 'wall', slip: true }]),
  physics: { kind: 'incompressible', density: 1, viscosity: 0.5 },
  force: { acceleration: [1, 0, 0] },
  initial: () => ({}),
  schedule: { kind: 'steady', interval: 1, tolerance: 1e-6, maxTime: 100 },
  scales: { speed: 1, parallel: true },
};

/** Conduction from a floor at 3 + cos(2 pi x) to an insulated ceiling. */
export const patternedFloor = {
  domain: periodicBox(2).domain,
  boundaries: channel(1, 0, [{ kind: 'wall', temperature: ([x]) => 3 + Math.cos(2 * Math.PI * x) }, { kind: 'wall' }])
    .boundaries,
  physics: {
    kind: 'boussinesq',
    density: 1,
    viscosity: 1,
    diffusivity: 0.5,
    buoyancy: [0, 0, 0],
    referenceTemperature: 1,
  },
  initial: () => ({ temperature: 3 }),
  schedule: { kind: 'transient', endTime: 0.4 },
  scales: { speed: 1, temperature: [2, 4] },
};
export const patternedTemperature = (x, y) =>
  3 + (Math.cos(2 * Math.PI * x) * Math.cosh(2 * Math.PI * (1 - y))) / Math.cosh(2 * Math.PI);

/** A closed square with two sliding walls that meet. */
export const stirredBox = {
  ...film,
  domain: periodicBox(2).domain,
  boundaries: [
    [{ kind: 'wall', velocity: [0, -0.5, 0] }, { kind: 'wall' }],
    [{ kind: 'wall' }, { kind: 'wall', velocity: [1, 0, 0] }],
    film.boundaries[2],
  ],
  force: undefined,
  schedule: LONG,
  scales: { speed: 1 },
};
