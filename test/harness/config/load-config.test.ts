import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { fingerprintOf } from '../../../harness/config/fingerprint.js';
import { findConfig, loadConfig, resolveCase, resolveSolver, UsageError } from '../../../harness/index.js';
import { planEntries } from '../../../harness/plan.js';
import { ROOT } from '../../support/cli.js';
import { CHANNEL_SOLVER, pluginSource, project } from '../../support/project.js';

/** Configs as users have saved them. They are never edited: each release must read them as the first did. */
const saved = (name) => readFileSync(new URL(`version-1/${name}`, import.meta.url), 'utf8');
const load = (text) => project(text, { 'my-collision.js': pluginSource() }).load();

describe('saved version-1 configs', () => {
  test('one with no version is of version 1', async () => {
    const catalogue = await load(saved('unversioned.yaml'));
    expect(catalogue.config).toMatchObject({ version: 1, solvers: { mine: { timeout: 60, columns: { ux: 'u' } } } });
    expect(catalogue.solvers.slice(-2).map(({ id }) => id)).toEqual(['mine', 'my-collision']);
  });

  test('every key keeps its meaning', async () => {
    const catalogue = await load(saved('every-key.yaml'));
    expect(planEntries(catalogue, {}).map((entry) => `${entry.solver} ${entry.case} ${entry.resolutions}`)).toEqual([
      'mine taylor-green 20,40',
      'bgk:tau=0.6 taylor-green 16,32,64',
      'mine poiseuille 8,16',
      'bgk:tau=0.6 poiseuille 8,16',
    ]);
    const { parameters, study } = resolveCase(catalogue, 'poiseuille', {}, 'mine');
    expect([parameters.height, parameters.viscosity, study.resolutions]).toEqual([2, 0.03, [10, 30]]);
    expect(resolveCase(catalogue, 'couette')).toMatchObject({
      parameters: { wallSpeed: 0.2 },
      study: { resolutions: [4, 8] },
    });
    expect(resolveSolver(catalogue, 'mine').order).toEqual({ bulk: 2, wall: 1 });
    expect(catalogue.config.slurm).toMatchObject({ time: '00:30:00', cpus: 4, launcher: ['srun', '-n', '4'] });
  });

  test('JSON is read, and meets the published schema as it stands', async () => {
    const { solvers } = (await load(saved('minimal.json'))).config;
    expect(solvers.mine.cases).toEqual([{ case: 'couette' }]);
    const schema = JSON.parse(readFileSync(join(ROOT, 'harness/config/config.schema.json'), 'utf8'));
    const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
    for (const name of ['minimal.json', 'unversioned.yaml', 'every-key.yaml'])
      expect(validate(parse(saved(name))), name).toBe(true);
  });
});

describe('how a config is saved changes nothing', () => {
  const text = saved('unversioned.yaml');
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${text}`,
      'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
      CRLF: text.replaceAll('\n', '\r\n'),
      'blank lines': text.replaceAll('\n', '\n\n'),
      'a Markdown fence': ['```yaml', text, '```'].join('\n'),
      'no-break spaces': text.replaceAll('  ', '\u00a0\u00a0').replace('order: ', 'order:\u00a0'),
      'a title': `Our solvers, March\n${text}`,
      'letter case': text
        .replace('solvers', 'Solvers')
        .replace('timeout', 'TIMEOUT')
        .replace('poiseuille', 'Poiseuille'),
      'a decimal comma': text.replace('60', '60,0'),
      'a quoted number': text.replace('60', '"60"'),
      'an unquoted placeholder': text.replace('"{n}"', '{n}'),
      'JSON with tabs': JSON.stringify(parse(text), null, '\t'),
    }),
  )('%s', async (_, variant) => {
    expect((await load(variant)).config.solvers).toEqual((await load(text)).config.solvers);
  });

  test('letter case in the names of parameters and checks', async () => {
    const { cases } = (
      await load('cases: { Couette: { parameters: { WALLSPEED: 1 }, tolerances: { Velocity.L2: 1 } } }')
    ).config;
    expect(cases).toEqual({ couette: { parameters: { wallSpeed: 1 }, tolerances: { 'velocity.l2': 1 } } });
  });

  test('an argument keeps the digits that were typed', async () => {
    const { solvers } = (await load('solvers: { a: { command: [run, 1.50, 1e3, 007, true] } }')).config;
    expect(solvers.a.command).toEqual(['run', '1.50', '1e3', '007', 'true']);
  });
});

describe('a mistake is given with its line and key', () => {
  const solver = (...lines) =>
    `solvers:\n  mine:\n    command: [run, "{n}"]\n${lines.map((line) => `    ${line}\n`).join('')}`;
  test.each([
    ['version: 2\nnovel: 1', ':1: version: this config is of version 2'],
    ['# nothing', 'is empty'],
    ['- a', ':1: the config: must be a mapping'],
    [solver('timeot: 3'), ':4: solvers.mine.timeot: unknown key: "timeot"; did you mean "timeout"?'],
    [solver('timeout: -1'), ':4: solvers.mine.timeout: must be above 0, not -1'],
    [solver('timeout: .inf'), ':4: solvers.mine.timeout: must be a number'],
    [solver('timeout: 1,000'), 'must be a number, not "1,000"'],
    [solver('order: 2', 'order: 1'), ':5: this key is given twice'],
    [
      solver('cases:', '  - couette', '  - poiseulle'),
      ':6: solvers.mine.cases[1]: unknown case: "poiseulle"; did you mean "poiseuille"?',
    ],
    [solver('cases: [couette, couette]'), 'couette is listed twice'],
    [solver('cases: []'), 'solvers.mine.cases: must not be empty'],
    [solver('module: a.js'), ':2: solvers.mine: a solver has either "command"'],
    [solver('env: { NU: "{nu}" }'), ':4: solvers.mine.env.NU: unknown placeholder: "nu"; did you mean "viscosity"?'],
    [solver('cases: [couette, lid-cavity]', 'env: { A: "{viscosity}" }'), 'lid-cavity has no parameter "viscosity"'],
    [solver('output: "{output}.csv"'), "{output} cannot be part of the output's name"],
    [solver('options: { n: 3 }'), ':4: solvers.mine.options.n: {n} already has a meaning'],
    [solver('cases: [couette]', 'columns: { presure: p }'), ':5: solvers.mine.columns.presure: unknown quantity'],
    [
      solver('cases: [couette]', 'parameters: { viscosity: -1 }'),
      ':5: solvers.mine.parameters: parameter viscosity of couette must be positive',
    ],
    ['solvers:\n  mine:\n    command: ./run 3', ':3: solvers.mine.command: must be a list, not "./run 3"; no shell'],
    ['solvers:\n  mine:\n    command: [run, "a{params}"]', 'command[1]: {params} must be a whole argument'],
    ['solvers:\n  mine:\n    command: [run, nu={viscosity}]', /:3: .*in quotes/],
    ['solvers:\n\tmine: {}', ':2: indent with spaces'],
    ['solvers:\n  bgk: { command: [a] }', ':2: solvers.bgk: "bgk" is a built-in solver'],
    ['solvers:\n  "a:b": { command: [a] }', ':2: solvers.a:b: a name here must match'],
    [
      'solvers:\n  a:\n    module: my-collision.js\n    output: a.csv',
      ':4: solvers.a.output: only a solver with a "command"',
    ],
    ['cases:\n  couete: {}', ':2: cases.couete: unknown case: "couete"; did you mean "couette"?'],
    ['cases:\n  couette:\n    parameters:\n      speed: 1', ':4: cases.couette.parameters.speed: unknown parameter'],
    ['cases:\n  couette:\n    tolerances:\n      velocity.rel2: 1', 'did you mean "velocity.relL2"?'],
    ['cases:\n  couette:\n    tolerances:\n      velocity.relL2: { reason: x }', 'give "min" or "max"'],
    ['suites:\n  quick: {}', '"quick" is a built-in suite'],
    ['suites:\n  a:\n    solvers: ["bgk:tua=1"]', ':3: suites.a.solvers[0]: unknown option of bgk'],
    [
      'suites: { nightly: {} }\ndefaultSuite: nighly',
      ':2: defaultSuite: unknown suite: "nighly"; did you mean "nightly"?',
    ],
    ['a: &a [*a]', 'its aliases cannot be expanded'],
    ['#'.repeat(2 ** 18 + 1), 'the limit is 256 KiB'],
  ])('%#', async (text, message) => {
    const error = await load(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch('boltzmark.config.yaml');
    expect(error.message).toMatch(message);
  });

  test('a corrupted config is read or refused, and never crashes the reader', async () => {
    const text = saved('every-key.yaml');
    const path = join(project('').folder, 'corrupt.yaml');
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.constantFrom('', ' ', '\n', ':', '[', '{', '~', '*', '-1', '"'),
    );
    await fc.assert(
      fc.asyncProperty(edit, async ([at, length, insert]) => {
        writeFileSync(path, text.slice(0, at) + insert + text.slice(at + length));
        await loadConfig(path).catch((error) => expect(error).toBeInstanceOf(UsageError));
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test('two configs in one folder are ambiguous', () => {
    expect(() => findConfig(project('', { 'boltzmark.config.json': '{}' }).folder)).toThrow('choose one with --config');
  });
});

test("the fingerprint follows the entry, the files that it names, and a plugin's imports", async () => {
  const config = { solvers: { mine: CHANNEL_SOLVER, plugin: { module: 'plugin.mjs' } } };
  const files = { 'plugin.mjs': `import './part.mjs';\n${pluginSource()}`, 'part.mjs': '' };
  const prints = async (changed, data = config) => {
    const catalogue = await project(data, { ...files, ...changed }).load();
    return ['mine', 'plugin', 'bgk'].map((solver) => fingerprintOf(catalogue, { solver, case: 'poiseuille' }));
  };
  const first = await prints({});
  const changes = async (...args) => (await prints(...args)).map((print, index) => print !== first[index]);
  expect(await changes({ 'notes.txt': 'unrelated' })).toEqual([false, false, false]);
  expect(await changes({ 'channel.sh': '# edited' })).toEqual([true, false, false]);
  expect(await changes({ 'part.mjs': '// edited' })).toEqual([false, true, false]);
  expect(await changes({}, { solvers: { ...config.solvers, mine: { ...CHANNEL_SOLVER, order: 1 } } })).toEqual([
    true,
    false,
    false,
  ]);
  expect(await changes({}, { ...config, cases: { poiseuille: { resolutions: [4] } } })).toEqual([true, true, true]);
});
