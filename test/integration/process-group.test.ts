// These need ps.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { expect, test, vi } from 'vitest';
import { converge } from '../../harness/index.js';
import { ROOT, start } from '../support/cli.js';
import { project } from '../support/project.js';

/** Leaves a child that ignores SIGTERM, and records the child's id and its own output folder. */
const PARENT = `trap '' TERM; sleep 300 & echo "$! $2" > record.tmp; mv record.tmp record; echo started;`;
const PATIENCE = { timeout: 60_000, interval: 25 };

function hangingProject(ending, timeout = 300) {
  const mine = { command: ['sh', 'run.sh', '{n}', '{folder}'], cases: ['poiseuille'], resolutions: [16], timeout };
  const { folder, load } = project({ solvers: { mine } }, { 'run.sh': `${PARENT} ${ending}` });
  const record = () => vi.waitFor(() => readFileSync(join(folder, 'record'), 'utf8').trim().split(' '), PATIENCE);
  return { folder, load, record };
}

/** A zombie has ended; it only waits to be collected. */
function isRunning(pid) {
  try {
    return /^\s*[^Z\s]/.test(execFileSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }));
  } catch (error) {
    if (error.status !== 1) throw error;
    return false;
  }
}

const expectGone = ([pid, folder]) =>
  vi.waitFor(() => expect([isRunning(pid), existsSync(folder)]).toEqual([false, false]), PATIENCE);

test.each([
  ['a timeout', 'wait', 1, /timed out after 1 s[\s\S]*started/],
  ['a flood of output', 'cat /dev/zero', 300, /^.*printed more than 0.5 GiB[\s\S]{0,500}$/],
  ["the program's own end", 'sh channel.sh "$1" "$2/output.csv"', 300, /^pass$/],
])('the whole group ends at %s', async (_, ending, timeout, outcome) => {
  const { load, record } = hangingProject(ending, timeout);
  const { results } = await converge({ catalogue: await load(), solver: 'mine', case: 'poiseuille', jobs: 0 });
  expect(results[0].reason ?? results[0].verdict).toMatch(outcome);
  await expectGone(await record());
});

test.each([
  ['SIGINT', { status: 130 }],
  ['SIGKILL', { signal: 'SIGKILL' }],
])('the whole group ends when the harness gets %s', async (signal, ending) => {
  const { folder, record } = hangingProject('wait');
  const { child, done } = start('verify --solver mine --jobs 1', { cwd: folder });
  const left = await record();
  expect(isRunning(left[0])).toBe(true);
  child.kill(signal);
  expect(await done).toMatchObject(ending);
  await expectGone(left);
});

test('the whole group ends when its thread is terminated', async () => {
  const { folder, record } = hangingProject('wait');
  const litter = project('').folder;
  const program = { words: ['sh', 'run.sh', '16', litter], folder, timeout: 300, litter: [litter] };
  const url = pathToFileURL(join(ROOT, 'dist/harness/external/run-program.js'));
  const worker = new Worker(`import('${url}').then(({ runProgram }) => runProgram(${JSON.stringify(program)}))`, {
    eval: true,
  });
  const left = await record();
  await worker.terminate();
  await expectGone(left);
});
