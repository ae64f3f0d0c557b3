/** Faults that leave the order at 2, and so pass every refinement. A solver that promises better is held to it here. */
import fc from 'fast-check';
import { channel, periodicBox } from '../../references/domains.js';
import { interpolateLine } from '../../references/measures/interpolate.js';
import { weightedMean } from '../../references/measures/norms.js';
import type { Problem } from '../../references/problem.js';
import type { RunContext, Solver } from '../../solvers/solver.js';
import { simulate } from '../run/simulate.js';
import type { Test } from './property.js';
import { SCALE } from './shapes.js';

const SETTLED_AFTER = 40;
const WAVE_CELLS = 128;
const CHANNEL_CELLS = 8;

const liquid = (viscosity: number): Problem['physics'] => ({
  kind: 'incompressible',
  density: SCALE.density,
  viscosity,
});

/** How far a shear wave's loss in its first step is from its loss in a later one, as a fraction. */
async function firstStepDeparture(solver: Solver, viscosity: number, context: RunContext): Promise<number> {
  const problem: Problem = {
    ...periodicBox(2, 1, [true, false, true]),
    physics: liquid(viscosity),
    initial: ([, y]) => ({ ux: SCALE.speed * Math.sin(2 * Math.PI * y) }),
    schedule: { kind: 'transient', endTime: 1000 },
    scales: { speed: SCALE.speed, parallel: true },
  };
  const timeStep = solver.plan?.(problem, WAVE_CELLS).timeStep ?? Number.NaN;
  const schedule = { kind: 'transient', endTime: SETTLED_AFTER * timeStep, samples: SETTLED_AFTER } as const;
  const { history } = await simulate(
    solver,
    { ...problem, schedule },
    WAVE_CELLS,
    context,
    ({ fields: { ux = [] }, weights }) => ({
      energy: weightedMean(
        weights.map((_, point) => ux[point] ** 2),
        weights,
      ),
    }),
  );
  const loss = (step: number): number => Math.log(history.series.energy[step - 1] / history.series.energy[step]);
  return Math.abs(loss(1) / loss(SETTLED_AFTER) - 1);
}

/** The steady speed of a driven channel, carried on to its walls, over its peak. */
async function slipAtWalls(solver: Solver, viscosity: number, context: RunContext): Promise<number> {
  const interval = 1 / (Math.PI ** 2 * viscosity);
  const problem: Problem = {
    ...channel(1, 0),
    physics: liquid(viscosity),
    force: { acceleration: [8 * viscosity * SCALE.speed, 0, 0] },
    initial: () => ({}),
    schedule: { kind: 'steady', interval, tolerance: 1e-12, maxTime: 200 * interval },
    scales: { speed: SCALE.speed, parallel: true },
  };
  const {
    coordinates: { y = [] },
    fields: { ux = [] },
  } = (await simulate(solver, problem, CHANNEL_CELLS, context)).history.final;
  return Math.max(...[0, 1].map((wall) => Math.abs(interpolateLine(y, ux, wall)))) / SCALE.speed;
}

export function promiseTests(solver: Solver, { engine, signal }: RunContext): Test<number>[] {
  const context = { engine: engine === 'auto' ? 'wasm' : engine, signal } as const;
  const common = {
    inputs: fc.integer({ min: 1, max: 100 }).map((value) => value / 100),
    describe: (viscosity: number) => `a viscosity of ${viscosity}`,
  };
  const tests = {
    // The two losses differ by terms in (k h)^2 = 0.002; with a wrong initial stress, by a number of order 1.
    'consistent-start': {
      ...common,
      name: 'the first step has the right stress',
      bounds: { max: 0.05 },
      residual: (viscosity: number) => firstStepDeparture(solver, viscosity, context),
    },
    // Any other Lambda slips by about a hundredth on this grid.
    'half-way-wall': {
      ...common,
      name: 'a parabolic flow vanishes on the wall',
      bounds: { max: 1e-9 },
      residual: (viscosity: number) => slipAtWalls(solver, viscosity, context),
    },
  };
  return (solver.guarantees?.promises ?? []).map((promise) => tests[promise]);
}
