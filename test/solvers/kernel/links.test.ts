import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyLinks, linkList } from '../../../solvers/kernel/links.js';

const [SIDE, LENGTH] = [200, 40];

it('gives each link its own value, however neighbours are joined into runs', () => {
  const link = fc.record({
    shift: fc.constantFrom(0, 0, 0, 1),
    weight: fc.constantFrom(1, 1, 1, -0.5),
    constant: fc.constantFrom(0, 0, 0.25),
    endsGroup: fc.nat(9).map((value) => value === 9),
  });
  const holds = (drawn) => {
    const data = Float64Array.from({ length: 2 * SIDE }, (_, index) => (index % 7 === 0 ? -0 : Math.sin(index)));
    const expected = data.slice();
    const links = linkList();
    for (const [index, { shift, weight, constant, endsGroup }] of drawn.entries()) {
      // Two arrays take turns, as the directions of a node do.
      const target = (index % 2) * LENGTH + (index >> 1);
      const source = SIDE + target + shift;
      links.add(target, [[source, weight]], constant);
      if (endsGroup) links.endGroup();
      expected[target] = weight === 1 && constant === 0 ? data[source] : constant + weight * data[source];
    }
    applyLinks(data, links.table());
    expect([...data]).toEqual([...expected]);
  };
  fc.assert(fc.property(fc.array(link, { minLength: 2 * LENGTH, maxLength: 2 * LENGTH }), holds), {
    seed: 2,
    numRuns: 20,
  });
});

it('stores a flat wall as one run for each direction', () => {
  const links = linkList();
  for (let node = 0; node < LENGTH; node++)
    for (const array of [0, 1]) links.add(array * 64 + node, [[SIDE + array * 64 + node, 1]], array * 0.1);
  expect([...links.table().runs]).toEqual([0, SIDE, LENGTH, 64, SIDE + 64, LENGTH]);
});
