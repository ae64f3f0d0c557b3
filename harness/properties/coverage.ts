/** The first trials of a property, chosen so that a few of them meet every kind of wall, dimension and fluid. */
import fc from 'fast-check';
import { SHAPES, type Shape } from './shapes.js';
import { NUMBERS_IN_A_TRIAL, type Trial } from './trial.js';

/** Later trials are drawn freely. This bounds the runs that are kept for other properties to share. */
const MOST_CHOSEN = 16;

/** Thousandths: they shrink in few steps and print in few digits. */
export const numbers = (length: number): fc.Arbitrary<number[]> =>
  fc.array(
    fc.noBias(fc.integer({ min: -1000, max: 1000 })).map(
      (value) => value / 1000,
      (value) => Math.round(1000 * (value as number)),
    ),
    { minLength: length, maxLength: length },
  );

export const trialsOn = (shapes: readonly Shape[]): fc.Arbitrary<Trial> =>
  fc.record({
    shape: fc.noBias(fc.constantFrom(...shapes)),
    steps: fc.noBias(fc.integer({ min: 3, max: 8 })),
    numbers: numbers(NUMBERS_IN_A_TRIAL),
  });

const traitsOf = ({ physics, dimensions, walls, movingWalls, forced }: Shape): string[] => [
  `${walls} ${movingWalls}`,
  JSON.stringify(physics),
  `${dimensions}-D`,
  `forced ${forced}`,
];
const pairsOf = (traits: readonly string[]): string[] =>
  traits.flatMap((trait, index) => traits.slice(0, index).map((other) => `${trait} with ${other}`));

/**
 * Returns a function that chooses `count` trials among some shapes. Each brings as many new traits as any could, and
 * then as many new pairs of traits. Where it can it is a trial chosen before, the very object, so that runs are shared.
 */
export function trialChooser(seed: number): (shapes: readonly Shape[], count: number) => Trial[] {
  const [order] = fc.sample(fc.shuffledSubarray([...SHAPES], { minLength: SHAPES.length }), { seed, numRuns: 1 });
  const drawn = new Map<Shape, Trial[]>();
  let draws = 0;
  const draw = (shape: Shape): Trial => fc.sample(trialsOn([shape]), { seed: seed + 7919 * ++draws, numRuns: 1 })[0];

  return (shapes, count) => {
    const candidates = order
      .filter((shape) => shapes.includes(shape))
      .map((shape) => ({ shape, traits: traitsOf(shape), pairs: pairsOf(traitsOf(shape)), uses: 0 }));
    const met = new Set<string>();
    const unmet = (names: readonly string[]): number => names.filter((name) => !met.has(name)).length;
    // In order of weight: new traits, not having been used, a run to share, and new pairs.
    const merit = ({ shape, traits, pairs, uses }: (typeof candidates)[number]): number =>
      1000 * unmet(traits) - 20 * uses + (drawn.get(shape)?.[uses] ? 10 : 0) + unmet(pairs);
    return Array.from({ length: Math.min(count, MOST_CHOSEN) }, () => {
      const best = candidates.reduce((leader, other) => (merit(other) > merit(leader) ? other : leader));
      for (const name of [...best.traits, ...best.pairs]) met.add(name);
      const trials = drawn.get(best.shape) ?? [];
      trials[best.uses] ??= draw(best.shape);
      drawn.set(best.shape, trials);
      return trials[best.uses++];
    });
  };
}
