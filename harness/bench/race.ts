/** Times several things in turn, round after round, so that a change in the machine's speed touches them all. */
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { Bench } from 'tinybench';
import { uniformAt } from '../../references/numerics/random.js';

/** Does a batch of work, and says how many node updates that was. */
export type Contestant = () => number | Promise<number>;

export interface RaceOptions {
  /** For each contestant in all. A round holds at least one batch, so large grids take longer. */
  readonly seconds: number;
  readonly rounds?: number;
  readonly signal?: AbortSignal;
  readonly onRound?: (fraction: number) => void;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Half the range. */
export const spreadOf = (values: readonly number[]): number => (Math.max(...values) - Math.min(...values)) / 2;

/** The median of the ratios within each round. */
export const medianRatio = (above: readonly number[], below: readonly number[]): number =>
  median(above.map((value, round) => value / below[round]));

async function mlupsOf(contestant: Contestant, milliseconds: number): Promise<number> {
  let updates = 0;
  const batch = async (): Promise<void> => {
    const done = await contestant();
    updates += done;
  };
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
  const [{ result }] = await bench.add('batch', batch, { async: true }).run();
  if (result.state !== 'completed') throw new Error(`the timing was ${result.state}`);
  return updates / result.totalTime / 1000;
}

/** Each contestant's MLUPS in each round. A first round, in which code is compiled and tiles are cut, is not counted. */
export async function race(
  contestants: readonly Contestant[],
  { seconds, rounds = 5, signal, onRound }: RaceOptions,
): Promise<number[][]> {
  const rates = contestants.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    // A new order in each round, so that a neighbour's periodic load does not always fall on the same contestant.
    const turnOf = (index: number): number => uniformAt(1 + round * contestants.length + index);
    for (const [index, contestant] of [...contestants.entries()].sort(([a], [b]) => turnOf(a) - turnOf(b))) {
      await yieldToEvents();
      signal?.throwIfAborted();
      const rate = await mlupsOf(contestant, (1000 * seconds) / rounds);
      if (round > 0) rates[index].push(rate);
    }
    onRound?.((round + 1) / (rounds + 1));
  }
  return rates;
}
