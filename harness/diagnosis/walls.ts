/** A channel's wall that acts a fixed part of a cell away from where it should. */
import type { Study } from '../../references/case.js';
import { flowWith, numberParameter } from './coefficients.js';
import { finestOf, powerOfSpacing, type Suspect, short } from './suspect.js';

/** In cells. A wall further off than this is some other fault. */
const SHIFTS = Array.from({ length: 25 }, (_, index) => (index - 12) / 8);

const WALLS = [
  { words: 'both walls act', lower: 1, upper: 1 },
  { words: 'the lower wall acts', lower: 1, upper: 0 },
  { words: 'the upper wall acts', lower: 0, upper: 1 },
];

export function wallSuspects(study: Study): Suspect[] {
  const [bottom, height] = [numberParameter(study, 'bottom'), numberParameter(study, 'height')];
  if (bottom === undefined || height === undefined) return [];
  return WALLS.map(({ words, lower, upper }) => ({
    family: (spacing) => ({
      candidates: SHIFTS,
      flow: (cells) =>
        flowWith(study, {
          bottom: bottom - lower * cells * spacing,
          height: height + (lower + upper) * cells * spacing,
        }),
    }),
    accuse(readings) {
      // The slip of a second-order wall halves, in cells, with the spacing; a wrong wall speed doubles.
      if (Math.abs(powerOfSpacing(readings, (cells) => cells) ?? 0) > 0.6) return undefined;
      const { value: cells, spacing } = finestOf(readings);
      const expected = lower ? bottom : bottom + height;
      return {
        quantity: 'wallPosition',
        measured: expected + (lower ? -cells : cells) * spacing,
        expected,
        hint: `${words} ${short(Math.abs(cells))} of a cell ${cells > 0 ? 'outside' : 'inside'} the channel${readings.length > 1 ? ', at every resolution' : ''}; a bounce-back wall lies half a cell beyond the last fluid node, so check the wall rule and the nodes' coordinates`,
      };
    },
  }));
}
