// Files as other people's solvers write them: right ones pass, and wrong ones get their own cause.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { judge, reference, verify } from '../../../harness/index.js';
import { studyOf } from '../../support/channels.js';
import { scratchFolder } from '../../support/cli.js';
import { project } from '../../support/project.js';

/** `row(point, n, exact)` gives the fields of one cell, which are printed to so many digits. */
async function judged(caseId, row, { digits = 15, ...options } = {}) {
  const { problem, exact } = studyOf(caseId);
  const folder = scratchFolder();
  const files = [8, 16, 32].map((n) => {
    const centres = Array.from({ length: n }, (_, index) => (index + 0.5) / n);
    const points = centres.flatMap((y) => (problem.domain.uniform[0] ? [0.5] : centres).map((x) => [x, y, 0]));
    const rows = points.map((point) => ({ x: point[0], y: point[1], ...row(point, n, exact) }));
    const lines = rows.map((cells) => Object.values(cells).map((value) => value.toPrecision(digits)));
    writeFileSync(join(folder, `${n}.csv`), [Object.keys(rows[0]), ...lines].join('\n'));
    return join(folder, `${n}.csv`);
  });
  return (await judge({ files, case: caseId, ...options })).results[0];
}
const causesOf = ({ verdict, diagnosis }) => [verdict, ...diagnosis.map(({ quantity }) => quantity)];
const stepAt = (tau, viscosity, n) => (tau - 0.5) / (3 * viscosity * n ** 2);
const nearestStep = (time, step) => Math.round(time / step) * step;

it('passes a constant force over a rounded number of steps, or started from equilibrium, and fails a missing half force', async () => {
  const after = (timeAt) => judged('uniform-acceleration', (_, n) => ({ ux: 0.3 * timeAt(n) }));
  expect(causesOf(await after((n) => nearestStep(0.5, stepAt(1, 0.05, n))))).toEqual(['pass']);
  expect(causesOf(await after((n) => 0.5 + 0.5 * stepAt(0.8, 0.05, n)))).toEqual(['pass']);
  expect(causesOf(await after((n) => 0.5 - 0.5 * stepAt(0.8, 0.05, n)))).toEqual(['fail', 'force']);
});

it('lets a rounded end time scatter the order, unless the file states its time', async () => {
  const offsets = { 8: -0.45, 16: -0.45, 32: 0.45 };
  const scattered = ([x, y], n, exact) => ({
    ux: exact([x, y, 0], 1.25 + offsets[n] * stepAt(1, 0.02, n)).ux * (1 - 4 / n ** 2),
  });
  const result = await judged('shear-wave', scattered);
  expect(result.convergence['velocity.relL2'].pairs[1]).toBeLessThan(1);
  expect(result).toMatchObject({ verdict: 'pass', notes: expect.arrayContaining([expect.stringMatching(/column t/)]) });
  expect((await judged('shear-wave', (...cell) => ({ t: 1.25, ...scattered(...cell) }))).verdict).toBe('fail');
  const viscous = await judged('shear-wave', (point, _, exact) => ({ ux: exact(point, 1.02 * 1.25).ux }));
  expect(causesOf(viscous)).toEqual(['fail', 'viscosity']);
});

it('does not judge a pressure that its mean has left no digits for, and blames a wrong one on no coefficient', async () => {
  const vortex = (alter) => (point, n, exact) => {
    const { ux, uy, pressure } = exact(point, 0.9375);
    return { ux: ux * (1 + n ** -2), uy: uy * (1 + n ** -2), p: alter(pressure) };
  };
  const rounded = await judged(
    'taylor-green',
    vortex((pressure) => 154.6133 + pressure),
    { digits: 6 },
  );
  expect(rounded.verdict).toBe('pass');
  expect(rounded.notes.join()).toMatch(/pressure.relL2 was not checked/);
  expect(
    causesOf(
      await judged(
        'taylor-green',
        vortex((pressure) => 0.4 * pressure),
      ),
    ),
  ).toEqual(['fail', 'pressure']);
});

it('knows the slip of bounce-back at a fixed lattice velocity, and allows it once that is declared', async () => {
  const slipping = (point, _, exact) => ({ ux: exact(point, 0).ux + 0.003 });
  expect(causesOf(await judged('poiseuille', slipping))).toEqual(['fail', 'mach']);
  expect(causesOf(await judged('poiseuille', slipping, { mach: 0.0866 }))).toEqual(['pass']);
});

it('recognises a transient that ended early, and lattice units at a fixed lattice velocity', async () => {
  const drifting = (time, factor) =>
    judged('drifting-taylor-green', (point, _, exact) => {
      const { ux, uy } = exact(point, time);
      return { ux: factor * ux, uy: factor * uy };
    });
  expect(causesOf(await drifting(0.3, 1))).toEqual(['fail', 'transient']);
  expect(causesOf(await drifting(0.625, 0.2))).toEqual(['fail', 'units']);
});

it('recognises coordinates in lattice units', async () => {
  const program = `awk -v n="$1" 'BEGIN { print "y,ux"; for (j = 0; j < n; j++) print j "," j * (n - j) / 1e4 }'`;
  const mine = { command: ['sh', 'rows.sh', '{n}'], stdout: true, cases: ['poiseuille'] };
  const catalogue = await project({ solvers: { mine } }, { 'rows.sh': program }).load();
  const { results } = await verify({ catalogue, solvers: ['mine'], resolutions: [16], jobs: 0 });
  expect(causesOf(results[0])).toEqual(['error', 'units']);
});

it("judges a command's time series up to the case's end, and not if it stops before", async () => {
  const { t, energy } = (await reference({ case: 'taylor-green-3d' })).table;
  const rows = t.map((time, row) => [time, energy[row]]);
  const log = (kept) => ['time,KE', ...rows.filter(([time]) => time <= kept)].join('\n');
  const printing = (file) => ({ command: ['cat', file], stdout: true, cases: ['taylor-green-3d'] });
  const solvers = { long: printing('long.csv'), short: printing('short.csv') };
  const catalogue = await project({ solvers }, { 'long.csv': log(5), 'short.csv': log(1) }).load();
  const { results } = await verify({ catalogue, solvers: ['long', 'short'], jobs: 0 });
  expect(results.map(({ verdict }) => verdict)).toEqual(['pass', 'error']);
});
