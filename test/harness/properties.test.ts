import { describe, expect, it } from 'vitest';
import {
  BUILT_IN,
  check,
  extendCatalogue,
  FLOW_OPTIONS,
  flowSolver,
  formula,
  standardScheme,
} from '../../harness/index.js';
import { bgkCollision } from '../../solvers/streaming/collisions/bgk.js';

describe('every registered solver keeps what it declares', () => {
  it.each(BUILT_IN.solvers.map(({ id }) => id))('%s', async (id) => {
    const [{ verdict, reason, checks }] = (await check({ solvers: [id], trials: 1, seed: 5, jobs: 0 })).results;
    expect({ verdict, reason }).toEqual({ verdict: 'pass' });
    expect(checks.length).toBeGreaterThan(1);
  });
});

describe('a broken scheme', () => {
  const sound = standardScheme(bgkCollision);
  const checked = async (parts, guarantees, seed = 1) => {
    const solver = flowSolver({ ...sound, ...parts }, { lattice: 'D2Q9', scaling: FLOW_OPTIONS.scaling.default });
    const catalogue = extendCatalogue({ solvers: { broken: { ...solver, guarantees } } });
    return (await check({ catalogue, solvers: ['broken'], trials: 6, seed })).results[0];
  };
  const leaky = {
    collision: {
      ...bgkCollision,
      apply: (node, rates) => bgkCollision.apply(node, rates).map((f, i) => (i === 0 ? formula`${f} * 0.999` : f)),
    },
  };

  it('is shrunk to a small example, which its seed replays', async () => {
    const result = await checked(leaky, { conserves: ['mass'] }, 42);
    expect(result.verdict).toBe('fail');
    expect(Number(result.reason.match(/"mass is conserved" fails on .* with (\d+) of 56/)[1])).toBeLessThan(10);
    expect(result.replay.join(' ')).toBe('boltzmark check --solver broken --seed 42 --trials 6');
    expect(await checked(leaky, { conserves: ['mass'] }, 42)).toEqual(result);
  });

  it('fails only the property that it breaks', async () => {
    const force = (lattice, flow, a) => sound.force(lattice, flow, [a[0], formula`1.01 * ${a[1]}`, 0]);
    const { checks } = await checked(
      { force },
      { conserves: ['mass', 'momentum'], symmetries: ['rest', 'swap', 'shift'] },
    );
    expect(checks.filter(({ verdict }) => verdict === 'fail').map(({ name }) => name)).toEqual([
      'a force adds exactly its momentum',
      'swapped axes give the swapped answer',
    ]);
  });

  it('does not pass by declaring nothing', async () => {
    expect((await checked({}, undefined)).verdict).toBe('unsupported');
  });
});
