/** What the flows between two planes share. */
import { anyNumber, positive, viscosity } from '../../parameters.js';
import type { Schedule } from '../../problem.js';

export const CHANNEL_PARAMETERS = {
  height: positive(1, 'distance between the walls'),
  bottom: anyNumber(0, 'y of the lower wall'),
  viscosity: viscosity(0.05),
};

/** Runs to round-off, so that a scheme that is exact on the flow can be seen to be. */
export function steadyAfter(decayTime: number): Schedule {
  return { kind: 'steady', interval: decayTime, tolerance: 1e-11, maxTime: 200 * decayTime };
}
