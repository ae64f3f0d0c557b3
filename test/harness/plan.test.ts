import { expect, it } from 'vitest';
import { extendCatalogue } from '../../harness/index.js';
import { planSelection } from '../../harness/plan.js';
import { solverOf } from '../support/channels.js';

it('names the pairings that a suite drops for their cost, and runs them when they are named', () => {
  const bgk = solverOf('bgk');
  const slow = { ...bgk, plan: (...posed) => ({ ...bgk.plan(...posed), nodeCost: 1e6 }) };
  const extended = extendCatalogue({ solvers: { slow } });
  const solvers = extended.solvers.map((solver) =>
    solver.id === 'slow' ? { ...solver, suite: 'quick', own: false } : solver,
  );
  const catalogue = { ...extended, solvers };
  const pairing = expect.objectContaining({ solver: 'slow', case: 'poiseuille' });
  const whole = planSelection(catalogue, { suite: 'quick' });
  expect(whole.leftOut).toContainEqual(pairing);
  expect(whole.entries).not.toContainEqual(pairing);
  expect(planSelection(catalogue, { solvers: ['slow'] })).toEqual({
    entries: expect.arrayContaining([pairing]),
    leftOut: [],
  });
});
