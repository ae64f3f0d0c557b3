import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import { readHistory } from '../../../harness/files/read-history.js';
import { UsageError } from '../../../harness/usage-error.js';
import { centres, csv, type Grid, gridOf, line, rowsOf, saver, WRITERS } from './writers.js';

const { problem } = resolveCase(BUILT_IN, 'lid-cavity').study;
const read = async (path: string) => (await readHistory([path], problem)).history.final;

/** Smoothly stretched nodes from wall to wall. */
const axis = fc
  .tuple(fc.integer({ min: 3, max: 7 }), fc.double({ min: -0.05, max: 0.05, noNaN: true }))
  .map(([cells, stretch]) =>
    line(cells + 1, (index) => index / cells + stretch * Math.sin((Math.PI * index) / cells) ** 2),
  );
const value = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
const grids: fc.Arbitrary<Grid> = fc.tuple(axis, axis).chain(([x, y]) => {
  const field = fc.array(value, { minLength: x.length * y.length, maxLength: x.length * y.length });
  return fc.record({ x: fc.constant(x), y: fc.constant(y), ux: field, uy: field });
});
const SOUND = gridOf(centres(4), centres(5), (x, y) => [Math.sin(x + 2 * y), x * y]);

describe.each(Object.entries(WRITERS))('%s', (name, write) => {
  test('gives back every bit that was written', async () => {
    const save = saver();
    const property = fc.asyncProperty(grids, async (grid) => {
      const { fields, axes, weights } = await read(save(name, write(grid)));
      expect([[...(fields.ux ?? [])], [...(fields.uy ?? [])]]).toEqual([grid.ux, grid.uy]);
      expect([...(axes?.[0] ?? [])]).toEqual(grid.x.map((x) => expect.closeTo(x, 6)));
      expect(weights.reduce((total, weight) => total + weight)).toBeCloseTo(1, 6);
    });
    await fc.assert(property, { seed: 1, numRuns: 8 });
  });

  test('is refused when it is cut short anywhere before its last value', async () => {
    const [save, whole] = [saver(), Buffer.from(write(SOUND))];
    const property = fc.asyncProperty(fc.nat(whole.length - 30), async (length) => {
      await expect(read(save(name, whole.subarray(0, length)))).rejects.toThrow(UsageError);
    });
    await fc.assert(property, { seed: 2, numRuns: 15 });
  });

  test('is read in full or refused by name, whatever is corrupted', async () => {
    const [save, whole] = [saver(), Buffer.from(write(SOUND))];
    const junk = fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom('999999999', '-', '\n', '"', '<', '[', ' '));
    const property = fc.asyncProperty(fc.nat(whole.length), fc.nat(6), junk, async (at, cut, inserted) => {
      const path = save(name, Buffer.concat([whole.subarray(0, at), Buffer.from(inserted), whole.subarray(at + cut)]));
      const outcome = await read(path).catch((error: Error) => error);
      if (outcome instanceof Error)
        expect([outcome.name, outcome.message]).toEqual(['UsageError', expect.stringContaining(name)]);
      else for (const field of Object.values(outcome.fields)) expect(field).toHaveLength(outcome.weights.length);
    });
    await fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

test('the order of the rows changes nothing', async () => {
  const [save, rows] = [saver(), rowsOf(SOUND)];
  const sorted = await read(save('sorted.csv', csv(rows)));
  const property = fc.asyncProperty(fc.shuffledSubarray(rows, { minLength: rows.length }), async (shuffled) => {
    expect(await read(save('shuffled.csv', csv(shuffled)))).toEqual(sorted);
  });
  await fc.assert(property, { seed: 4, numRuns: 20 });
});

test('no row, and no line of the grid, can be left out', async () => {
  const [save, rows] = [saver(), rowsOf(SOUND)];
  const parts = [
    ...rows.map((gone) => rows.filter((row) => row !== gone)),
    ...SOUND.y.map((gone) => rows.filter(([, y]) => y !== gone)),
  ];
  for (const part of parts) await expect(read(save('part.csv', csv(part)))).rejects.toThrow('only part of the domain');
});
