/** The 13-bit gas between two no-slip walls, the lower one the hotter. It starts uniform and at rest. */
import { type Declared, positive } from '../../parameters.js';
import type { Problem, Snapshot } from '../../problem.js';
import { siteBox } from './sites.js';

/** A quarter of every state is occupied, as in the paper. */
export const LAYER = { density: 2.625, temperature: 6 / 7 };

export const wallTemperature = (value: number, which: string): Declared & { below: number } => ({
  ...positive(value, `the temperature of the ${which} wall`),
  below: 2,
});

interface Layer {
  readonly columns: number;
  readonly rows: number;
  readonly hot: number;
  readonly cold: number;
  readonly steps: number;
  readonly averagingTime: number;
  readonly layered: boolean;
}

export function heatedLayer({ columns, rows, hot, cold, steps, averagingTime, layered }: Layer): Problem {
  if (hot <= cold) throw new RangeError(`hot must exceed cold; they are ${hot} and ${cold}`);
  return {
    ...siteBox(columns, rows, layered, [
      { kind: 'wall', temperature: hot },
      { kind: 'wall', temperature: cold },
    ]),
    physics: { kind: 'lattice-gas', rules: 'thermal', ...LAYER, averagingTime },
    initial: () => ({}),
    schedule: { kind: 'transient', endTime: steps },
    scales: { speed: 0.2, temperature: [cold, hot] },
  };
}

export function heatFluxOf({ quantities }: Snapshot): number {
  if (quantities?.heatFlux === undefined) throw new Error('the solver gave no heatFlux through its walls');
  return quantities.heatFlux;
}
