import { describe, expect, test } from 'vitest';
import { type JudgeOptions, judge } from '../../../harness/commands/judge.js';
import { reference } from '../../../harness/commands/reference.js';
import { findSchemaViolation } from '../../../reports/validate.js';
import { boltzmark } from '../../support/cli.js';
import { centres, csv, gridOf, line, nodes, npy, rowsOf, saver } from './writers.js';

async function judged(id: string, files: Record<string, string | Buffer>, options: Partial<JudgeOptions> = {}) {
  const save = saver();
  const paths = Object.entries(files).map(([name, content]) => save(name, content));
  const document = await judge({ files: paths, case: id, ...options });
  expect(await findSchemaViolation(document)).toBeUndefined();
  const [result] = document.results;
  return { ...result, metrics: result.runs[result.runs.length - 1].metrics, notes: result.notes?.join('\n') };
}

const parabola = (y: number): number => 0.4 * y * (1 - y);
const profile = (ys: number[], error = (_: number) => 0): string =>
  csv(
    ys.map((y) => [y, parabola(y) + error(y)]),
    'y,ux',
  );
const k = 2 * Math.PI;
const vortex = (x: number, y: number, t = 0.9375): number[] =>
  [-Math.cos(k * x) * Math.sin(k * y), Math.sin(k * x) * Math.cos(k * y)].map(
    (u) => 0.05 * u * Math.exp(-0.04 * k * k * t),
  );

describe('grids', () => {
  const faces = nodes(16).map((s) => (s + s * s) / 2);
  test.each([
    ['cells', centres(16)],
    ['nodes', nodes(16)],
    ['stretched cells', line(16, (cell) => (faces[cell] + faces[cell + 1]) / 2)],
    ['stretched nodes', faces],
    ['cells within two ghost layers', line(20, (cell) => (cell - 1.5) / 16)],
  ])('on %s the mean of a linear error is exact', async (_, ys) => {
    const { metrics, runs } = await judged('poiseuille', { 'a.csv': profile(ys, (y) => (y < 0 ? NaN : 1e-3 * y)) });
    expect(metrics['velocity.l1']).toBeCloseTo(5e-4, 12);
    expect(runs[0].resolution).toBe(16);
  });

  test('zero-filled ghost layers go along the channel too', async () => {
    const padded = line(10, (cell) => (cell - 0.5) / 8);
    const grid = gridOf(padded, padded, (x, y) => [
      Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) < 0.5 ? parabola(y) : 0,
    ]);
    expect((await judged('poiseuille', { 'a.csv': csv(rowsOf(grid)) })).metrics['velocity.linf']).toBeLessThan(1e-15);
  });

  test('a periodic box may be open, closed or shifted', async () => {
    for (const lines of [nodes(8), nodes(8).slice(1), centres(8).map((x) => x - 0.5)]) {
      const result = await judged('taylor-green', { 'a.csv': csv(rowsOf(gridOf(lines, lines, vortex))) });
      expect([result.verdict, result.runs[0].resolution]).toEqual(['pass', 8]);
    }
  });

  test('scattered points are judged only if they cover the domain', async () => {
    const rows = line(600, (index) => index)
      .map((i) => [(i * 0.7548776662) % 1, (i * 0.5698402909) % 1])
      .map(([x, y]) => [x, y, ...vortex(x, y)]);
    expect((await judged('taylor-green', { 'a.csv': csv(rows) })).verdict).toBe('pass');
    await expect(judged('taylor-green', { 'a.csv': csv(rows.filter(([x, y]) => x + y < 1.4)) })).rejects.toThrow(
      'only part',
    );
  });

  test('a line through a field is only part of it, but two centrelines are a cavity', async () => {
    const cut = csv(rowsOf(gridOf([0.3], centres(8), vortex)));
    await expect(judged('taylor-green', { 'a.csv': cut })).rejects.toThrow('varies along x');
    await expect(judged('lid-cavity', { 'a.csv': cut })).rejects.toThrow('the centreline on 0.5');
    const { x, y, component, value } = reference({ case: 'lid-cavity' }).table ?? {};
    const along = (name: string, places: typeof x) =>
      places.map((place, row) => [place, value[row]]).filter((_, row) => component[row] === name);
    const result = await judged('lid-cavity', {
      'u.csv': csv(along('ux', y), 'y,u'),
      'v.csv': csv(along('uy', x), 'x,v'),
    });
    expect(result.checks.map((check) => check.value)).toEqual([expect.closeTo(0, 9), expect.closeTo(0, 9)]);
  });
});

describe('columns', () => {
  const rows = centres(8).map((y) => [y, 2 * parabola(y), parabola(y)]);
  test.each([
    ['y,u,u_exact', undefined, 'fail'],
    ['y,u,ux', { ux: 3 }, 'pass'],
    ['a,b,c', { Y: 'A', u: 'b / 2' }, 'pass'],
    ['', { y: '1 - $1', ux: 3 }, 'pass'],
  ])('%s with %o gives %s', async (header, columns, verdict) => {
    expect((await judged('poiseuille', { 'a.csv': csv(rows, header) }, { columns })).verdict).toBe(verdict);
  });

  test.each([
    ['y,u,ux', {}, /more than one column could be ux: its columns are 1 y, 2 u, 3 ux.*--columns ux=2/],
    ['y,mine,ux_exact', {}, /no column is known to hold a field/],
    ['', {}, /3 columns and no header.*--columns y=1,ux=2/],
    ['y,u,c', { ux: 'speed' }, /no column "speed"/],
    ['y,u,c', { densty: 3 }, /did you mean "density"/],
  ])('%s with %o is refused', async (header, columns, message) => {
    await expect(judged('poiseuille', { 'a.csv': csv(rows, header) }, { columns })).rejects.toThrow(message);
  });

  test('a damaged first or last row is not taken for a title or a footer', async () => {
    for (const y of ['0.0625', '0.9375'])
      await expect(judged('poiseuille', { 'a.csv': profile(centres(8)).replace(y, 'n/a') })).rejects.toThrow(
        '"n/a" is not a number',
      );
  });
});

describe('arrays', () => {
  const { ux, uy } = gridOf(centres(8), centres(8), vortex);
  const pair = { 'u.npy': npy(ux, [8, 8]), 'v.npy': npy(uy, [8, 8]) };

  test('without walls the user says how they lie', async () => {
    await expect(judged('taylor-green', pair)).rejects.toThrow(/--axes xy or yx.*--placement/);
    expect((await judged('taylor-green', pair, { axes: 'yx', placement: 'cells' })).verdict).toBe('pass');
    expect((await judged('taylor-green', pair, { axes: 'xy', placement: 'cells' })).verdict).toBe('fail');
  });

  test('may be stacked, named by the user, or a table', async () => {
    const lie = { axes: 'yx', placement: 'cells' } as const;
    const results = [
      await judged('taylor-green', { 'velocity.npy': npy([...ux, ...uy], [2, 8, 8]) }, lie),
      await judged(
        'taylor-green',
        { 'a.npy': pair['u.npy'], 'b.npy': pair['v.npy'] },
        { ...lie, columns: { ux: 'a.npy', uy: 'b.npy' } },
      ),
      await judged(
        'poiseuille',
        {
          'a.npy': npy(
            centres(8).flatMap((y) => [y, parabola(y)]),
            [8, 2],
          ),
        },
        { columns: { y: 1, ux: 2 } },
      ),
      await judged('poiseuille', {
        'a.json': JSON.stringify({ x: [0, 1], y: nodes(8), u: nodes(8).map((y) => [parabola(y), parabola(y)]) }),
      }),
    ];
    for (const { metrics } of results) expect(metrics['velocity.relL2']).toBeLessThan(1e-12);
  });

  test.each([
    ['nodes', nodes(8)],
    ['cells', centres(8)],
  ])('walls show the axes, and %s', async (placement, ys) => {
    const file = npy(gridOf([0, 1, 2], ys, (_, y) => [parabola(y)]).ux, [ys.length, 3]);
    const { notes, verdict } = await judged('poiseuille', { 'ux.npy': file });
    expect([notes, verdict]).toEqual([expect.stringContaining(`y = index 1 (${placement})`), 'pass']);
  });
});

describe('verdicts', () => {
  const refinement = (power: number) =>
    Object.fromEntries([32, 8, 16].map((n) => [`${n}.csv`, profile(centres(n), () => 0.003 / n ** power)]));

  test('several resolutions are held to the order expected', async () => {
    expect(await judged('poiseuille', refinement(2))).toMatchObject({
      verdict: 'pass',
      convergence: { 'velocity.relL2': { fit: expect.closeTo(2, 1) } },
    });
    expect((await judged('poiseuille', refinement(1))).reason).toMatch(/order is 1/);
    expect((await judged('poiseuille', refinement(1), { expect: 1 })).verdict).toBe('pass');
  });

  test('an exact solution in float32 has no order to fail', async () => {
    const files = [12, 24].map((n) => [`u${n}.npy`, npy(centres(n).map(parabola), [n], "'<f4'")]);
    expect(await judged('poiseuille', Object.fromEntries(files))).toMatchObject({
      verdict: 'pass',
      convergence: { 'velocity.relL2': { status: 'exact' } },
    });
  });

  test("a tolerance replaces the case's own", async () => {
    const files = { 'a.csv': profile(centres(16), (y) => 0.1 * parabola(y)) };
    const verdicts = [];
    for (const tolerance of [undefined, 0.11, 0.09, { 'ux.linf': 0.01 }])
      verdicts.push((await judged('poiseuille', files, { tolerance })).verdict);
    expect(verdicts).toEqual(['fail', 'pass', 'fail', 'pass']);
    await expect(judged('poiseuille', files, { tolerance: { 'density.l1': 1 } })).rejects.toThrow('unknown metric');
  });

  test('NaN, and a file with nothing to check, never pass', async () => {
    const broken = profile(centres(8), (y) => (y > 0.9 ? NaN : 0));
    expect(await judged('poiseuille', { 'a.csv': broken }, { tolerance: 1e9 })).toMatchObject({ verdict: 'diverged' });
    expect(
      (
        await judged('poiseuille', {
          'a.csv': csv(
            centres(8).map((y) => [y, 1]),
            'y,rho',
          ),
        })
      ).verdict,
    ).toBe('error');
  });

  test('the time is the one given, or else the last in the file', async () => {
    const rows = [0.5, 0.25].flatMap((t) =>
      rowsOf(gridOf(centres(16), centres(16), (x, y) => vortex(x, y, t))).map((row) => [t, ...row]),
    );
    const files = { 'a.csv': csv(rows, 't,x,y,u,v') };
    expect(await judged('taylor-green', files)).toMatchObject({ verdict: 'pass', parameters: { time: 0.5 } });
    expect((await judged('taylor-green', files, { parameters: { time: 0.25 } })).verdict).toBe('pass');
    expect(await judged('taylor-green', files, { parameters: { time: 2 } })).toMatchObject({
      verdict: 'fail',
      notes: expect.stringContaining('states t = 0.5'),
    });
  });

  test('a time series is judged as far as it goes', async () => {
    const { t, energy } = reference({ case: 'taylor-green-3d' }).table ?? {};
    const history = (loss: number) => ({
      'a.csv': csv(
        t.slice(0, 31).map((time, row) => [time, 0.125 - loss * (0.125 - Number(energy[row]))]),
        'Time,KE',
      ),
    });
    expect(await judged('taylor-green-3d', history(1))).toMatchObject({ verdict: 'pass', parameters: { time: 3 } });
    expect((await judged('taylor-green-3d', history(1.2))).verdict).toBe('fail');
    expect((await judged('taylor-green-3d', history(NaN))).verdict).toBe('diverged');
    await expect(judged('taylor-green-3d', history(1), { parameters: { time: 20 } })).rejects.toThrow('ends at t = 3');
  });

  test('zones are joined if they tile the domain, and chosen if they overlap', async () => {
    const zones = (...parts: number[][]) => ({
      'a.plt': `VARIABLES=y,u\n${parts.map((ys) => `ZONE I=${ys.length}\n${ys.map((y) => `${y} ${parabola(y)}\n`).join('')}`).join('')}`,
    });
    expect((await judged('poiseuille', zones(nodes(8).slice(4), nodes(8).slice(0, 5)))).runs[0].resolution).toBe(8);
    await expect(judged('poiseuille', zones(nodes(8), nodes(4)))).rejects.toThrow('--zone');
    expect((await judged('poiseuille', zones(nodes(8), nodes(4)), { zone: 2 })).runs[0].resolution).toBe(4);
  });
});

test('the command prints the mapping, and its replay repeats the failure', async () => {
  const path = saver()(
    'a.csv',
    profile(centres(8), () => 1e-3),
  );
  const first = await boltzmark([
    'judge',
    path,
    '--case',
    'poiseuille',
    '--columns',
    'y=1,ux=2',
    '--tolerance',
    '1e-4',
    '--json',
  ]);
  const again = await boltzmark(JSON.parse(first.stdout).results[0].replay.slice(1));
  expect([first.status, again.status, again.stdout]).toEqual([
    1,
    1,
    expect.stringContaining('read a.csv: y = y, ux = ux (8 points)'),
  ]);
});
