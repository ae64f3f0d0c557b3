import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { boltzmark, scratchFolder, start } from '../support/cli.js';
import { startCluster } from './slurm-cluster.js';

let cluster = null;
beforeAll(async () => {
  cluster = await startCluster();
});
afterAll(() => cluster?.stop());

// Exact Couette flow. It notes how it was started, and hangs if its file of that name exists.
const PROGRAM = `const fs = require('fs'), [n, output] = process.argv.slice(2), { env } = process;
const facts = { job: env.SLURM_ARRAY_JOB_ID + '_' + env.SLURM_ARRAY_TASK_ID, step: env.SLURM_STEP_ID, cpus: env.SLURM_CPUS_PER_TASK, partition: env.SLURM_JOB_PARTITION, parent: env.SLURM_TASK_PID };
fs.writeFileSync('started-' + n, JSON.stringify(facts));
if (fs.existsSync('hang-' + n)) setTimeout(() => {}, 200000);
else fs.writeFileSync(output, ['y,ux', ...Array.from({ length: n }, (_, j) => [(j + 0.5) / n, (0.1 * (j + 0.5)) / n])].join('\\n'));`;

function project(slurm, hanging = []) {
  const cwd = scratchFolder();
  const mine = { command: [process.execPath, 'solver.cjs', '{n}', '{output}'], output: 'u.csv', cases: ['couette'] };
  writeFileSync(join(cwd, 'solver.cjs'), PROGRAM);
  writeFileSync(join(cwd, 'boltzmark.config.json'), JSON.stringify({ solvers: { mine }, slurm }));
  for (const n of hanging) writeFileSync(join(cwd, `hang-${n}`), '');
  const started = (n) =>
    vi.waitFor(() => JSON.parse(readFileSync(join(cwd, `started-${n}`), 'utf8')), { timeout: 120_000 });
  return {
    options: { cwd, env: cluster.env },
    started,
    leftovers: () => readdirSync(cwd).filter((name) => name.startsWith('.boltzmark-slurm')),
  };
}

const metricsOf = ({ stdout }) =>
  JSON.parse(stdout).results.map(({ verdict, runs }) => [verdict, runs.map(({ metrics }) => metrics)]);

it('gives the local results, with the partition, CPUs and launcher of the config', async () => {
  const { options, started, leftovers } = project({
    partition: 'test',
    time: 5,
    cpus: 2,
    launcher: ['srun', '-n', '1'],
  });
  const command = 'verify --solver mine --solver bgk --case couette --resolutions 8,16 --json -';
  const remote = await boltzmark(`${command} --executor slurm`, options);
  expect(remote.status, remote.stderr + remote.stdout).toBe(0);
  expect(await started(16)).toMatchObject({ partition: 'test', cpus: '2', step: '0' });
  expect(metricsOf(remote)).toEqual(metricsOf(await boltzmark(command, options)));
  expect(leftovers()).toEqual([]);
});

it('reports killed, cancelled and timed-out tasks as errors, and gathers the rest', async () => {
  const { options, started } = project({ time: 10 }, [8, 12, 16]);
  const { done } = start(
    'verify --solver mine --case couette --resolutions 8,12,16,20 --executor slurm --json -',
    options,
  );
  cluster.call('scancel', (await started(8)).job);
  process.kill(Number((await started(12)).parent), 'SIGKILL');
  // The shortest time limit is a minute, so the end is brought forward.
  cluster.call('scontrol', 'update', `JobId=${(await started(16)).job}`, 'EndTime=now+2');
  const { status, stdout } = await done;
  const [result] = JSON.parse(stdout).results;
  expect([status, result.verdict]).toEqual([1, 'error']);
  expect(result.runs.map(({ failure }) => failure?.reason)).toEqual([
    expect.stringMatching(/was cancelled \(CANCELLED\)/),
    expect.stringMatching(/was killed or crashed \(FAILED\)/),
    expect.stringMatching(/reached its time limit \(TIMEOUT\)/),
    undefined,
  ]);
});

it('cancels the array on Ctrl-C', async () => {
  const { options, started, leftovers } = project({}, [8, 16]);
  const { child, done } = start(
    'verify --solver mine --case couette --resolutions 8,16 --executor slurm --jobs 1 --json out.json',
    options,
  );
  await started(16);
  child.kill('SIGINT');
  expect((await done).status).toBe(130);
  await vi.waitUntil(() => cluster.call('squeue', '--noheader') === '', { timeout: 60_000, interval: 300 });
  expect([existsSync(join(options.cwd, 'started-8')), existsSync(join(options.cwd, 'out.json')), leftovers()]).toEqual([
    false,
    false,
    [],
  ]);
});

it("passes on sbatch's refusal in one message", async () => {
  const { options } = project({ partition: 'nowhere' });
  expect(await boltzmark('verify --solver bgk --case couette --executor slurm', options)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/sbatch failed: .*partition/),
  });
});
