import { expect, it } from 'vitest';
import { converge } from '../../harness/index.js';
import { errorsOf } from '../support/run.js';

it('comes within 0.025 of Botella and Peyret at Re 1000 on 128^2, and closer than on a coarser grid', async () => {
  const [result] = (
    await converge({
      solver: 'bgk',
      case: 'lid-cavity',
      parameters: { reynolds: 1000 },
      resolutions: [96, 128],
      jobs: 0,
    })
  ).results;
  const [coarse, fine] = errorsOf(result, 'velocity.linf');
  expect(result.reference.citation).toMatch(/^Botella/);
  expect(fine).toBeLessThan(Math.min(0.025, coarse));
});
