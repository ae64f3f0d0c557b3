/** What a gas's Problem spans, from which a solver chooses its particle speed and so its time step. */
import { type GasPhysics, type Problem, type State, type Vector, vector } from '../../references/problem.js';

export interface Survey {
  /** The lowest and highest R T to expect. */
  readonly coldest: number;
  readonly hottest: number;
  /** A typical density. */
  readonly density: number;
}

export const VELOCITY_SCALE = {
  type: 'number',
  above: 0,
  summary: "spacing over time step, in the case's units; by default it follows the temperature, within a checked range",
} as const;

export type GasProblem = Problem<GasPhysics>;

export const temperatureOf = ({ gasConstant }: GasPhysics, { density = 1, pressure = 1 }: State): number =>
  pressure / (density * gasConstant);

const PROBES = 17;

/** The first state along the domain's diagonal. */
function probe({ domain, initial }: GasProblem): State[] {
  const at = (share: number): Vector =>
    vector((axis) => (axis < 2 ? domain.origin[axis] + share * domain.size[axis] : 0));
  return Array.from({ length: PROBES }, (_, index) => initial(at((index + 0.5) / PROBES)));
}

export function surveyOf(problem: GasProblem): Survey {
  const { physics, scales, boundaries } = problem;
  const states = probe(problem);
  const expected = scales.temperature ?? [
    ...states.map((state) => temperatureOf(physics, state)),
    ...boundaries
      .flat()
      .flatMap((side) => (side.kind === 'wall' && typeof side.temperature === 'number' ? side.temperature : [])),
  ];
  return {
    coldest: physics.gasConstant * Math.min(...expected),
    hottest: physics.gasConstant * Math.max(...expected),
    density: states.reduce((total, state) => total + (state.density ?? 1), 0) / PROBES,
  };
}

/** With fewer steps, ending exactly on time would move the reference temperature by more than a tenth. */
const FEWEST_STEPS_TO_FIT = 10;

/** The step nearest to the one wanted that ends a transient on time. */
export function timeStepNear({ schedule }: GasProblem, wanted: number): number {
  if (schedule.kind === 'steady') return wanted;
  const steps = Math.round(schedule.endTime / wanted);
  return steps < FEWEST_STEPS_TO_FIT ? wanted : schedule.endTime / steps;
}
