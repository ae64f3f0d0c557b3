import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { mergeResults, verify } from '../../harness/index.js';
import { balance } from '../../harness/shards/split.js';
import { boltzmark, ROOT, scratchFolder, start } from '../support/cli.js';

const SELECTION = {
  solvers: ['bgk', 'trt'],
  cases: ['couette', 'shear-wave', 'uniform-acceleration'],
  resolutions: [8, 16],
  jobs: 0,
};
const untimed = (document) =>
  JSON.parse(JSON.stringify(document, (key, value) => (key === 'seconds' ? undefined : value)));

describe('shards', () => {
  const shard = async (text, selection = SELECTION) => ({
    path: `${text}.json`,
    document: await verify({ ...selection, shard: text }),
  });

  it('differ in cost by no more than one job', () => {
    const isBalanced = (costs, count) => {
      const shares = balance(costs, count);
      const loads = Array.from({ length: count }, (_, share) =>
        costs.reduce((total, cost, job) => total + (shares[job] === share ? cost : 0), 0),
      );
      expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(...costs));
    };
    fc.assert(fc.property(fc.array(fc.nat(1000), { minLength: 1 }), fc.integer({ min: 1, max: 6 }), isBalanced), {
      seed: 1,
    });
  });

  it('merge into exactly the undivided document, even if some are empty', async () => {
    const parts = await Promise.all([7, 3, 1, 2, 6, 5, 4].map((index) => shard(`${index}/7`)));
    expect(untimed(mergeResults(parts))).toEqual(untimed(await verify(SELECTION)));
  });

  it('are named when missing, doubled or foreign', async () => {
    const [first, third, foreign] = [
      await shard('1/3'),
      await shard('3/3'),
      await shard('2/3', { ...SELECTION, resolutions: [8] }),
    ];
    expect(() => mergeResults([first, third])).toThrow('shard 2/3 is missing');
    expect(() => mergeResults([first, third, third])).toThrow('shard 3/3 is given twice');
    expect(() => mergeResults([first, foreign, third])).toThrow('different commands');
    await expect(shard('4/3')).rejects.toThrow('1 <= i <= n');
  });
});

describe('resuming', () => {
  it('reuses a run only if nothing about it has changed', async () => {
    const runFolder = scratchFolder();
    const reused = async (changes) => {
      let count = -1;
      const onProgress = (progress) => {
        count = progress.reused;
      };
      await verify({
        solvers: ['bgk'],
        cases: ['couette'],
        resolutions: [8, 16],
        jobs: 0,
        runFolder,
        resume: true,
        onProgress,
        ...changes,
      });
      return count;
    };
    expect([await reused(), await reused(), await reused({ resolutions: [8, 12] })]).toEqual([0, 2, 1]);
    expect([
      await reused({ solvers: ['bgk:tau=0.9'] }),
      await reused({ parameters: { height: 2 } }),
      await reused({ resume: false }),
    ]).toEqual([0, 0, 0]);
    for (const name of readdirSync(runFolder))
      writeFileSync(
        join(runFolder, name),
        readFileSync(join(runFolder, name), 'utf8').replace('"resolution":', '"resolution":1'),
      );
    expect(await reused()).toBe(0);
  });

  it('continues after kill -9, and notices a changed program', async () => {
    const cwd = scratchFolder();
    const options = { cwd, env: { ...process.env, BOLTZMARK_CACHE: join(cwd, 'cache') } };
    // It logs each start, and at n = 8, which runs last, it waits for a file.
    const program = `const fs = require('fs'), [n, output] = process.argv.slice(2);
fs.appendFileSync('log', n + ' ');
const rows = Array.from({ length: n }, (_, j) => [(j + 0.5) / n, (0.1 * (j + 0.5)) / n]);
const finish = () => (n !== '8' || fs.existsSync('go') || !fs.existsSync('log') ? fs.writeFileSync(output, ['y,ux', ...rows].join('\\n')) : setTimeout(finish, 50));
finish();`;
    writeFileSync(join(cwd, 'solver.cjs'), program);
    writeFileSync(
      join(cwd, 'boltzmark.config.json'),
      JSON.stringify({
        solvers: {
          mine: { command: [process.execPath, 'solver.cjs', '{n}', '{output}'], output: 'u.csv', cases: ['couette'] },
        },
      }),
    );
    const command = 'verify --solver mine --case couette --resolutions 8,16 --jobs 1';
    const log = () => readFileSync(join(cwd, 'log'), 'utf8');

    const { child, done } = start(command, options);
    await vi.waitFor(() => expect(log()).toBe('16 8 '), { timeout: 60_000 });
    child.kill('SIGKILL');
    writeFileSync(join(cwd, 'go'), '');
    await done;
    expect(await boltzmark(`${command} --resume`, options)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 of 2 runs reused'),
    });
    expect(log()).toBe('16 8 8 ');
    writeFileSync(join(cwd, 'solver.cjs'), `${program}\n// edited`);
    await boltzmark(`${command} --resume`, options);
    expect(log()).toBe('16 8 8 16 8 ');
  });
});

it.each([
  ['github-actions.yml', ({ jobs }) => Object.values(jobs).flatMap(({ steps }) => steps.map((step) => step.run))],
  ['gitlab-ci.yml', ({ run, gate }) => [...run.script, ...gate.script]],
])('the commands of examples/ci/%s shard, merge and gate', async (name, commandsOf) => {
  const cwd = scratchFolder();
  const [run, gate] = commandsOf(parse(readFileSync(join(ROOT, 'examples/ci', name), 'utf8'))).flatMap(
    (line) => line?.match(/^npx boltzmark ([^|]*\S)( \|\||$)/)?.[1] ?? [],
  );
  for (const index of ['1', '2']) {
    const command = run.replace(/\$\{\{ matrix.shard \}\}|\$CI_NODE_INDEX/g, index).replace('$CI_NODE_TOTAL', '2');
    expect((await boltzmark(`${command} --solver bgk --case poiseuille --jobs 1`, { cwd })).status).toBe(0);
  }
  const baseline = readFileSync(join(ROOT, 'test/fixtures/v1.baseline.json'), 'utf8');
  writeFileSync(join(cwd, 'boltzmark.baseline.json'), baseline.replace('0.0001738', '0.0001'));
  expect(await boltzmark(gate.replace('shard-*.json', 'shard-1.json shard-2.json'), { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('was 1.00e-4 and is 1.74e-4'),
  });
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['report.html', 'junit.xml']));
});
