import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../../../harness/catalogue.js';
import { problemAsData } from '../../../harness/external/problem-json.js';
import { BUILT_IN, converge, findSchemaViolation, resolveCase } from '../../../harness/index.js';
import { CHANNEL_SOLVER, project } from '../../support/project.js';

/** Runs a shell script, whose arguments are the resolution and the output's path, as a solver. */
async function run(script, entry = {}, options = {}, files = {}) {
  const mine = { command: ['sh', 'run.sh', '{n}', '{output}'], cases: ['poiseuille'], ...entry };
  const { folder, load } = project({ solvers: { mine } }, { 'run.sh': script, ...files });
  const catalogue = await load();
  const document = await converge({
    catalogue,
    solver: 'mine',
    case: 'poiseuille',
    resolutions: [16, 32],
    jobs: 0,
    ...options,
  });
  expect(findSchemaViolation(document)).toBeUndefined();
  return { ...document.results[0], folder, read: (name) => readFileSync(join(folder, name), 'utf8') };
}
const SOLVE = 'sh channel.sh "$1" "$2"';
const ONCE = { resolutions: [16] };
const orderOf = ({ convergence }) => convergence['velocity.relL2'].fit;

describe('a right program passes', () => {
  test('at the order of its error, and replays with its config', async () => {
    const result = await run(SOLVE);
    expect(result.verdict).toBe('pass');
    expect(result.runs[1].metrics['velocity.relL2']).toBeCloseTo(0.1 / 32 ** 2, 12);
    expect(orderOf(result)).toBeCloseTo(2, 6);
    expect(result.replay.slice(-2)).toEqual(['--config', join(result.folder, 'boltzmark.config.yaml')]);
  });

  test('with its arguments filled in, and no shell between', async () => {
    const words = ['{case}', 'nu={viscosity}', '{params}', '{wall}', '{{n}}', '$HOME; *', '{"a": 1}'];
    const entry = {
      command: ['sh', 'run.sh', '{n}', '{output}', ...words],
      options: { wall: 'a' },
      env: { CELLS: '{n}' },
    };
    const { read } = await run(`${SOLVE}; shift 2; printf '%s|' "$CELLS" "$@" > seen`, entry, {
      ...ONCE,
      solver: 'mine:wall=b',
    });
    expect(read('seen')).toBe(
      '16|poiseuille|nu=0.05|height=1|bottom=0|viscosity=0.05|acceleration=0.04|b|{n}|$HOME; *|{"a": 1}|',
    );
  });

  test('on a grid of its own, whose real spacing gives the order', async () => {
    const result = await run('sh channel.sh $(($1 + 24)) "$2"');
    expect(result.runs.map(({ spacing }) => 1 / spacing)).toEqual([40, 56]);
    expect(orderOf(result)).toBeCloseTo(2, 6);
    expect(result.notes.join()).toMatch('resolution 32 was asked for and the output has 56');
  });

  test.each([
    [
      'prints its result',
      'sh channel.sh "$1" out; cat out; echo done >&2',
      { command: ['sh', 'run.sh', '{n}'], stdout: true },
    ],
    ['writes a fixed name', 'sh channel.sh "$1" u.csv', { command: ['sh', 'run.sh', '{n}'], output: 'u.csv' }],
    [
      'writes a name of its own in a folder',
      'sh channel.sh "$1" "$2/u$1.csv"',
      { command: ['sh', 'run.sh', '{n}', '{folder}'], output: 'u{n}.csv' },
    ],
    [
      'writes where it runs',
      'sh "$2" "$1" u.csv',
      { command: ['sh', './run.sh', '{n}', './channel.sh'], output: 'u.csv', runIn: 'fresh' },
    ],
    ['names its columns oddly', `${SOLVE}; sed '1s/.*/a,b/' "$2" > t; mv t "$2"`, { columns: { y: 'a', ux: 2 } }],
    ['logs a lot', `head -c 5000000 /dev/zero; ${SOLVE}`, {}],
  ])('if it %s', async (_, script, entry) => {
    expect(await run(script, entry)).toMatchObject({ verdict: 'pass' });
  });

  test('behind a launcher', async () => {
    const { folder, load } = project(
      { solvers: { mine: CHANNEL_SOLVER } },
      { 'launch.sh': 'echo "$1" > seen; exec "$@"' },
    );
    const catalogue = await loadCatalogue({ ...(await load()).source, launcher: ['sh', 'launch.sh'] });
    const { results } = await converge({ catalogue, solver: 'mine', case: 'poiseuille', ...ONCE, jobs: 0 });
    expect([results[0].verdict, readFileSync(join(folder, 'seen'), 'utf8')]).toEqual(['pass', 'sh\n']);
  });

  test('and its folder is removed, unless it is to be kept', async () => {
    const { read } = await run(`${SOLVE}; printf %s "$2" > seen`, {}, ONCE);
    expect(existsSync(join(read('seen'), '..'))).toBe(false);
    const { folder } = await run(SOLVE, { keep: true });
    expect(readdirSync(join(folder, '.boltzmark/runs'))).toHaveLength(2);
  });

  test('and runs that write one fixed name take turns', async () => {
    const mine = { command: ['sh', 'run.sh', '{n}'], output: 'u.csv', cases: ['poiseuille'] };
    const script = 'mkdir busy || exit 9; sleep 0.05; sh channel.sh "$1" u.csv; rmdir busy';
    const catalogue = await project({ solvers: { mine } }, { 'run.sh': script }).load();
    const both = [16, 32].map((n) =>
      converge({ catalogue, solver: 'mine', case: 'poiseuille', resolutions: [n], jobs: 0 }),
    );
    expect((await Promise.all(both)).map(({ results }) => results[0].runs[0].spacing)).toEqual([1 / 16, 1 / 32]);
  });
});

describe('a broken program never passes', () => {
  test.each([
    [
      'crashes after writing',
      `${SOLVE}; echo 'out of memory' >&2; seq 5000; exit 3`,
      'error',
      /exited with status 3[\s\S]*5000\nout of memory/,
    ],
    ['is killed', 'kill -s SEGV $$', 'error', /killed by SIGSEGV/],
    [
      'writes nothing',
      'echo finished',
      'error',
      /wrote no output.csv \(the command exited with status 0\)[\s\S]*finished/,
    ],
    ['writes an empty file', ': > "$2"', 'error', /output.csv is empty/],
    ['writes only a header', 'echo y,ux > "$2"', 'error', /: output.csv/],
    [
      'writes NaN',
      `${SOLVE}; sed '5s/,.*/,nan/' "$2" > t; mv t "$2"; echo unstable`,
      'diverged',
      /ux is NaN[\s\S]*status 0[\s\S]*unstable/,
    ],
    ['writes half of the domain', `${SOLVE}; head -n 9 "$2" > t; mv t "$2"`, 'error', /output.csv.*(cover|domain)/],
    [
      'writes nothing that is checked',
      `${SOLVE}; sed '1s/.*/y,temperature/' "$2" > t; mv t "$2"`,
      'error',
      /check|column/,
    ],
    ['ignores the resolution', 'sh channel.sh 64 "$2"', 'error', /ignores the resolution \{n\}/],
    ['has the wrong viscosity', `${SOLVE} 0.051`, 'fail', /velocity.relL2/],
  ])('if it %s', async (_, script, verdict, reason) => {
    expect(await run(script)).toMatchObject({ verdict, reason: expect.stringMatching(reason) });
  });

  test.each([
    ['./absent', 'there is no program ./absent'],
    ['run.sh', 'is written ./run.sh'],
  ])('if %s cannot start', async (program, reason) => {
    expect(await run('', { command: [program, '{output}'] }, ONCE)).toMatchObject({
      verdict: 'error',
      reason: expect.stringContaining(reason),
    });
  });

  test('on the strength of a file from an earlier run', async () => {
    const entry = { command: ['sh', 'run.sh', '{n}'], output: 'u.csv' };
    const { verdict, reason, runs } = await run('test -e u.csv || sh channel.sh 32 u.csv', entry);
    expect([verdict, runs.filter(({ failure }) => failure).length]).toEqual(['error', 1]);
    expect(reason).toMatch('the file there is from an earlier run');
  });
});

describe('{problem}', () => {
  const problemOf = (id) => resolveCase(BUILT_IN, id).study.problem;
  const asJson = (problem, n) => JSON.parse(JSON.stringify(problemAsData(problem, n)));

  test('is a file that holds the physics and not the name of the case', async () => {
    const { read } = await run(
      `${SOLVE}; cp "$3" seen`,
      { command: ['sh', 'run.sh', '{n}', '{output}', '{problem}'] },
      ONCE,
    );
    expect(JSON.parse(read('seen'))).toMatchObject({
      resolution: 16,
      physics: { viscosity: 0.05 },
      grid: { counts: [1, 16, 1], spacing: 1 / 16 },
      force: { acceleration: [0.04, 0, 0] },
    });
    expect(read('seen')).not.toMatch(/poiseuille/i);
  });

  test('samples fields at the cell centres, x fastest', () => {
    const { initial, grid } = asJson(problemOf('taylor-green'), 8);
    expect([grid.x[2], grid.y[1]]).toEqual([2.5 / 8, 1.5 / 8]);
    expect(initial.ux[8 + 2]).toBeCloseTo(-0.05 * Math.cos((Math.PI * 2.5) / 4) * Math.sin((Math.PI * 1.5) / 4), 15);
  });

  test('samples forces and boundaries too', () => {
    const base = problemOf('taylor-green');
    const inlet = { kind: 'inlet', state: ([x, y]) => ({ ux: x + y }) };
    const wall = { kind: 'wall', temperature: ([x, y]) => (y < 0.5 ? x : undefined) };
    const force = { acceleration: ([x, y]) => [x, y, 0], modulation: (time) => 2 * time };
    const data = asJson({ ...base, force, boundaries: [[inlet, wall], ...base.boundaries.slice(1)] }, 2);
    expect(data.boundaries[0]).toMatchObject([{ state: { ux: [0.25, 0.75], uy: [0, 0] } }, { temperature: [1, null] }]);
    expect(data.force.accelerations[1]).toEqual([0.75, 0.25, 0]);
    expect(data.force.modulation.factors.at(-1)).toBe(2 * base.schedule.endTime);
  });
});
