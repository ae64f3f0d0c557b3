/** What a gas's Problem spans, from which a solver chooses its particle speed. */
import { type GasProblem, gasSetup } from './d2q37/setup.js';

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

export function surveyOf(problem: GasProblem): Survey {
  const { temperatures, units } = gasSetup(problem, 1);
  const [coldest, hottest] = temperatures.map((temperature) => temperature * units.speed ** 2);
  return { coldest, hottest, density: units.density };
}
