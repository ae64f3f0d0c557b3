import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { findSchemaViolation, verify } from '../../harness/index.js';
import { boltzmark, scratchFolder, start } from '../support/cli.js';

it('writes nothing but the document to standard output with --json -, and workers agree with this thread', async () => {
  const { status, stdout } = await boltzmark(
    'converge --solver bgk:tau=0.9 --case poiseuille --param height=2 --resolutions 16,8 --jobs 2 --json -',
  );
  const document = JSON.parse(stdout);
  expect([status, findSchemaViolation(document)]).toEqual([0, undefined]);
  const [result] = document.results;
  expect(result.replay.join(' ')).toBe(
    'boltzmark converge --solver bgk:tau=0.9 --case poiseuille --param height=2 --resolutions 8,16',
  );
  const here = await verify({
    solvers: [result.solver],
    cases: [result.case],
    parameters: { height: 2 },
    resolutions: [8, 16],
    jobs: 0,
  });
  expect(result.runs.map(({ metrics }) => metrics)).toEqual(here.results[0].runs.map(({ metrics }) => metrics));
});

it('reports a blow-up with its step and a hint, and goes on with the other runs', async () => {
  const { status, stdout } = await boltzmark(
    'verify --solver bgk:tau=0.8 --case lid-cavity --case couette --param reynolds=1000 --resolutions 16 --jobs 1',
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/by step \d+\. Hint: .*Mach number/);
  expect(stdout).toMatch(/replay: boltzmark converge --solver bgk:tau=0.8 --case lid-cavity/);
  expect(stdout).toMatch(/1 pass, 1 diverged/);
});

it('compares solvers by the time to a common error', async () => {
  const folder = scratchFolder();
  const { status, stdout } = await boltzmark(
    'compare --case poiseuille --solver bgk --solver trt --resolutions 8,16,32 --jobs 1 --json deep/out.json',
    { cwd: folder },
  );
  const { comparison } = JSON.parse(readFileSync(join(folder, 'deep/out.json'), 'utf8'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/time to 6.95e-4/);
  expect(comparison.rows.map(({ solver, secondsToError }) => [solver, secondsToError > 0]).sort()).toEqual([
    ['bgk', true],
    ['trt', true],
  ]);
});

it('prints a reference as CSV, or its quantities as JSON', async () => {
  const flags = '--param height=2 --param bottom=1 --param viscosity=0.5 --param acceleration=4';
  expect((await boltzmark(`reference poiseuille --points 2 ${flags}`)).stdout).toBe('y,ux\n1.5,3\n2.5,3\n');
  expect(JSON.parse((await boltzmark(`reference poiseuille ${flags} --json -`)).stdout).quantities.peakSpeed).toBe(4);
});

it('lists solvers as objects with an id', async () => {
  expect(JSON.parse((await boltzmark('list solvers --json -')).stdout).map(({ id }) => id)).toEqual(
    expect.arrayContaining(['bgk', 'trt', 'mrt']),
  );
});

describe('wrong usage', () => {
  it.each([
    [{ solvers: ['bkg'] }, 'unknown solver: "bkg"; did you mean "bgk"?'],
    [{ cases: ['poiseulle'] }, 'did you mean "poiseuille"?'],
    [{ solvers: ['bgk:tua=0.6'] }, 'unknown option of bgk: "tua"; did you mean "tau"?'],
    [{ solvers: ['bgk:lattice=D3Q18'] }, 'did you mean "D3Q1'],
    [{ solvers: ['bgk:tau=0.5'] }, 'must be above 0.5'],
    [{ solvers: ['bgk:tau=0.6,mach=0.1'] }, 'tau or mach, not both'],
    [{ solvers: ['bgk:tau'] }, 'expected key=value'],
    [{ cases: ['couette'], parameters: { nu: 1 } }, 'did you mean "viscosity"?'],
    [{ cases: ['couette'], parameters: { viscosity: -1 } }, 'parameter viscosity of couette must be positive, not -1'],
    [{ cases: ['couette'], parameters: { viscosity: '0x10' } }, 'must be a finite number'],
    [{ cases: ['couette'], parameters: { wallSpeed: 0 } }, 'wallSpeed must not be 0'],
    [{ cases: ['lid-cavity'], parameters: { reynolds: 250 } }, 'one of 100, 400, 1000, 3200'],
    [{ cases: ['couette'], resolutions: [8.5] }, 'a whole number'],
    [{ solvers: ['bgk'], cases: ['beltrami'], resolutions: [4096] }, 'GiB of memory'],
    [{ solvers: ['bgk'], cases: ['couette'], resolutions: [1e6] }, 'time steps'],
    [{ suite: 'quik' }, 'did you mean "quick"?'],
  ])('%j is refused', async (options, message) => {
    await expect(verify({ ...options, jobs: 0 })).rejects.toMatchObject({
      name: 'UsageError',
      message: expect.stringContaining(message),
    });
  });

  it.each([
    ['verify --solver bkg', /did you mean "bgk"/],
    ['verify --slover bgk', /did you mean --solver/],
    ['converge --solver bgk', /exactly one --case/],
    ['verify --case couette --json .', /is a folder/],
    ['verify --solver bgk:lattice=D2Q9 --case beltrami', /nothing to run: .*only two dimensions/],
  ])('"%s" gives one line and exit status 2', async (command, message) => {
    const { status, stderr } = await boltzmark(command);
    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
  });
});

it('stops on Ctrl-C and leaves no file', async () => {
  const folder = scratchFolder();
  const { child, output, done } = start(
    'verify --solver bgk --case lid-cavity --param reynolds=3200 --resolutions 512 --engine wasm --json out.json',
    { cwd: folder },
  );
  await vi.waitFor(() => expect(output.stderr).toMatch(/^estimate: about/), { timeout: 60_000 });
  child.kill('SIGINT');
  expect(await done).toMatchObject({ status: 130, stdout: '', stderr: expect.stringMatching(/interrupted\n$/) });
  expect(readdirSync(folder)).toEqual([]);
});
