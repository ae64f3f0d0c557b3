import { describe, expect, test } from 'vitest';
import { withTolerances } from '../../../harness/config/tolerances.js';
import { converge, near, resolveCase } from '../../../harness/index.js';
import { planEntries } from '../../../harness/plan.js';
import { CHANNEL_SOLVER, project } from '../../support/project.js';

describe('what runs', () => {
  const config = {
    solvers: { mine: { ...CHANNEL_SOLVER, cases: ['poiseuille', 'couette'] } },
    cases: { couette: { suite: 'full' } },
    suites: { ours: { solvers: ['mine'] } },
  };
  const rows = async (selection, data = config) =>
    planEntries(await project(data).load(), selection).map((entry) => `${entry.solver} ${entry.case}`);
  const own = (all) => all.filter((row) => row.startsWith('mine'));

  test('a config solver runs all its cases, and no others, beside the built-in ones', async () => {
    const all = await rows({});
    expect(own(all)).toEqual(['mine poiseuille', 'mine couette']);
    expect(all).toContain('bgk poiseuille');
    expect(all).not.toContain('bgk couette');
  });

  test('a built-in suite that is asked for limits it', async () => {
    expect(await rows({ suite: 'quick', solvers: ['mine'] })).toEqual(['mine poiseuille']);
  });

  test('a default suite replaces the quick one, until a case is named', async () => {
    const data = { ...config, defaultSuite: 'ours' };
    expect(await rows({}, data)).toEqual(['mine poiseuille', 'mine couette']);
    expect(await rows({ cases: ['couette'] }, data)).toEqual(expect.arrayContaining(['bgk couette', 'mine couette']));
  });

  test('a case that it does not list is unsupported', async () => {
    const [entry] = planEntries(await project(config).load(), { solvers: ['mine'], cases: ['shear-wave'] });
    expect(entry.unsupported).toBe('the config lists only poiseuille, couette for it');
  });

  test('with no list, it runs the cases that have its placeholders', async () => {
    const all = await rows(
      { cases: ['couette', 'lid-cavity'] },
      { solvers: { mine: { command: CHANNEL_SOLVER.command } } },
    );
    expect(own(all)).toEqual(['mine couette']);
  });

  test('the narrower setting wins, and the command line over all', async () => {
    const listed = [{ case: 'poiseuille', parameters: { height: 3 } }];
    const catalogue = await project({
      cases: { poiseuille: { parameters: { height: 5, viscosity: 5, bottom: 5, acceleration: 5 } } },
      solvers: { mine: { ...CHANNEL_SOLVER, parameters: { height: 4, viscosity: 4, bottom: 4 }, cases: listed } },
    }).load();
    const { parameters } = resolveCase(catalogue, 'poiseuille', { bottom: 1 }, 'mine');
    expect(parameters).toEqual({ bottom: 1, height: 3, viscosity: 4, acceleration: 5 });
  });
});

describe('tolerances', () => {
  const run = async (tolerances, order = 2) => {
    const mine = { ...CHANNEL_SOLVER, command: [...CHANNEL_SOLVER.command, order], tolerances };
    const catalogue = await project({ solvers: { mine } }).load();
    return (await converge({ catalogue, solver: 'mine', case: 'poiseuille', resolutions: [32, 64], jobs: 0 }))
      .results[0];
  };

  test('a tighter one fails, and says that it is not the case’s own', async () => {
    const { verdict, checks } = await run({ 'velocity.relL2': { max: 1e-6, reason: 'our target' } });
    expect(verdict).toBe('fail');
    expect(checks[0]).toMatchObject({
      max: 1e-6,
      reason: expect.stringMatching(/^overridden in the config, in place of .*: our target$/),
    });
  });

  test('a lower order passes only where it is allowed', async () => {
    expect((await run({}, 1)).verdict).toBe('fail');
    const { verdict, checks } = await run({ 'velocity.relL2.order': 0.9, 'velocity.linf': 0.01 }, 1);
    expect(verdict).toBe('pass');
    expect(checks.map(({ reason }) => /in the config/.test(reason))).toEqual([false, true, true]);
  });

  test('on a metric with a true value, a number is a fraction of it', () => {
    const study = withTolerances({ gates: () => [near('nusselt', 4, 0.01, 'a table')] }, { nusselt: 0.25 });
    expect(study.gates()).toMatchObject([{ min: 3, max: 5, target: 4 }]);
  });
});
