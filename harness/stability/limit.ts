/** How far a setting can go before some wave grows. */
import type { Vector } from '../../references/problem.js';
import { growthAt, NEUTRAL, rankWaves } from './growth.js';
import type { LinearScheme } from './linearise.js';

export interface Limit {
  /** The last stable value; absent if the first is already unstable. */
  readonly value?: number;
  /** The wave that grows beyond it; absent if none does up to the last value tried. */
  readonly wavevector?: Vector;
}

export interface Search {
  /** The values to try, in order. The limit is then narrowed down between two of them. */
  readonly ladder: readonly number[];
  readonly wavevectors: readonly Vector[];
  /** Halvings of the gap between two rungs. */
  readonly halvings?: number;
}

/** So many waves, spread over the list, are tried at every rung. */
const SCOUTS = 16;
/** So many of the fastest waves are followed down to their onset. */
const SUSPECTS = 4;

/** `count` equal steps from 0 to `last`. */
export const evenLadder = (last: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, rung) => (last * rung) / count);

export const geometricLadder = (first: number, last: number, count: number): number[] =>
  evenLadder(1, count).map((share) => first * (last / first) ** share);

/**
 * A few waves give a first limit. All are then tried there, the fastest of those that grow give a lower one, and so on.
 * So the value found is stable for every wave, at the cost of a few passes over them.
 */
export function findLimit(schemeAt: (value: number) => LinearScheme, search: Search): Limit {
  const { ladder, wavevectors, halvings = 10 } = search;
  const built = new Map<number, LinearScheme>();
  const at = (value: number): LinearScheme => {
    const scheme = built.get(value) ?? schemeAt(value);
    built.set(value, scheme);
    return scheme;
  };
  const growing = (value: number, waves: readonly Vector[]): Vector | undefined =>
    waves.find((wave) => growthAt(at(value), wave) > NEUTRAL);

  /** Every search halves the same gaps, so that later ones reuse the linearisations of earlier ones. */
  function onset(waves: readonly Vector[], ceiling?: Required<Limit>): Limit {
    const isPast = (value: number): boolean =>
      ceiling !== undefined && (value - ceiling.value) * (ladder[1] - ladder[0]) >= 0;
    let wavevector: Vector | undefined;
    const fails = (value: number): boolean => {
      const found = isPast(value) ? ceiling?.wavevector : growing(value, waves);
      wavevector = found ?? wavevector;
      return found !== undefined;
    };
    const rung = ladder.findIndex(fails);
    if (rung <= 0) return rung === 0 ? { wavevector } : { value: ladder[ladder.length - 1] };
    let [stable, unstable] = [ladder[rung - 1], ladder[rung]];
    for (let halving = 0; halving < halvings; halving++) {
      const middle = (stable + unstable) / 2;
      if (fails(middle)) unstable = middle;
      else stable = middle;
    }
    return { value: stable, wavevector };
  }

  const stride = wavevectors.length / Math.min(SCOUTS, wavevectors.length);
  let limit = onset(wavevectors.filter((_, index) => index % stride < 1));
  while (limit.value !== undefined && stride > 1) {
    const suspects = rankWaves(at(limit.value), wavevectors)
      .slice(0, SUSPECTS)
      .flatMap(({ growth, wavevector }) => (growth > NEUTRAL ? [wavevector] : []));
    if (suspects.length === 0) break;
    limit = onset(suspects, { value: limit.value, wavevector: suspects[0] });
  }
  return limit;
}
