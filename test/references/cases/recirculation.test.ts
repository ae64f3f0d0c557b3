import { expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import { publishedTable } from '../../../references/literature/table.js';
import { pointOf } from '../../../references/problem.js';
import { geometryOf, uniformMesh } from '../../../solvers/mesh.js';

/** What a case measures of a flow given by a formula, and the gates that this fails. */
function judge(id, resolution, velocity) {
  const { problem, measure, gates } = resolveCase(BUILT_IN, id).study;
  const grid = { ...geometryOf(uniformMesh(problem, resolution)), time: 0, fields: {} };
  const [ux, uy] = [0, 1].map((axis) => grid.weights.map((_, point) => velocity(pointOf(grid, point))[axis]));
  const { metrics } = measure({ final: { ...grid, fields: { ux, uy } }, series: {} });
  const failed = gates({ resolution, spacing: 1 / resolution, order: 2, metrics })
    .filter(({ metric, min, max }) => !(metrics[metric] >= min && metrics[metric] <= max))
    .map(({ metric }) => metric);
  return { metrics, failed };
}

it('finds the centre of a vortex in the cube between its grid points, and fails its speeds', () => {
  const { metrics, failed } = judge('lid-cube', 12, ([x, y, z]) => [(y - 0.71) * 4 * z * (1 - z), 0.63 - x]);
  expect([metrics.vortexX, metrics.vortexY]).toEqual([expect.closeTo(0.63, 8), expect.closeTo(0.71, 8)]);
  expect(failed).toEqual(['lowestUx', 'lowestUy', 'highestUy']);
});

it('finds both sections of the roll over the patch, and fails a flow with none or with the wrong one', () => {
  const roll =
    (radius) =>
    ([x, y]) => [(x - 2) * (y - 0.49), radius ** 2 - (x - 2) ** 2];
  const { metrics, failed } = judge('heated-patch', 8, roll(0.83));
  expect([metrics.rollRadius, metrics.rollHeight, failed]).toEqual([
    expect.closeTo(0.83, 8),
    expect.closeTo(0.49, 8),
    [],
  ]);
  expect(judge('heated-patch', 8, roll(0.6)).failed).toEqual(['rollRadius']);
  expect(judge('heated-patch', 8, () => [0, 0]).failed).toEqual(['rollRadius', 'rollHeight']);
});

it('ends the bubble behind the step where the shear on the floor turns, past the eddy in the corner', () => {
  const bubble = ([x, y]) => [y * (x - 0.1) * (x - 2.6) + 5 * y * y, 0];
  expect(judge('backward-step', 33, bubble)).toMatchObject({
    metrics: { reattachment: expect.closeTo(5.3625, 3) },
    failed: [],
  });
  expect(judge('backward-step', 33, ([, y]) => [y, 0]).failed).toEqual(['reattachment']);
});

it("extrapolates Rahmati's cube to within 2% of the spectral one at Re 1000", () => {
  const { rows } = publishedTable<Record<string, number>>('rahmati-2009-cube');
  const [coarse, fine] = rows.filter(({ reynolds }) => reynolds === 1000).slice(-2);
  const truth = Object.entries(resolveCase(BUILT_IN, 'lid-cube', { reynolds: 1000 }).study.quantities());
  expect(truth).toHaveLength(3);
  for (const [name, value] of truth)
    expect(Math.abs((81 * fine[name] - 61 * coarse[name]) / 20 / value - 1)).toBeLessThan(0.02);
});
