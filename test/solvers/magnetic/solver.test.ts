import { expect, it } from 'vitest';
import { growthAt } from '../../../harness/stability/growth.js';
import { subjectOf } from '../../../harness/stability/subject.js';
import { advectionFactor, SOUND_SPEED_SQUARED, VISCOSITY } from '../../../solvers/magnetic/closure.js';
import { magneticSolver } from '../../../solvers/magnetic/solver.js';
import { lastOrder, refine } from '../../support/run.js';
import { failuresOf } from '../../support/tampered.js';

const solver = magneticSolver(0.3);

it('has the coefficients of a cross-check', () => {
  expect(advectionFactor(0)).toBeCloseTo(1.0512483795 / 2, 9);
  expect(SOUND_SPEED_SQUARED).toBeCloseTo(0.3353600519, 9);
});

it('damps long waves alike in every direction', () => {
  const { scheme } = subjectOf(solver);
  const rates = [0, 0.3, 1.1].map(
    (angle) => -growthAt(scheme, [0.01 * Math.cos(angle), 0.01 * Math.sin(angle), 0]) / 1e-4,
  );
  expect(rates[0]).toBeGreaterThan(0);
  expect(rates[0]).toBeLessThan(VISCOSITY * 1.001);
  for (const rate of rates) expect(rate).toBeCloseTo(rates[0], 4);
});

it('gives Hartmann flow at order 2, away from the defaults', async () => {
  const result = await refine('mhd-closure:occupation=0.1', 'hartmann', [24, 48], {
    hartmann: 1.2,
    acceleration: -0.01,
  });
  expect(result.verdict).toBe('pass');
  expect(lastOrder(result, 'bx.relL2')).toBeCloseTo(2, 0.5);
});

it('carries an oblique Alfven wave with the flow', async () => {
  const result = await refine('mhd-closure:occupation=0.1', 'alfven-wave', [48], {
    direction: 'diagonal',
    drift: -0.1,
    time: 0.5,
  });
  expect(result.verdict).toBe('pass');
  expect(result.runs[0].metrics['phaseSpeed.error']).toBeLessThan(0.01);
});

it.each([
  [{ magneticPrandtl: 1 }, 32, /fixed at 0.814116/],
  [{ direction: 'diagonal', aspect: 1 }, 32, /27.713 links/],
  [{ direction: 'diagonal' }, 33, /not an even number/],
])('refuses %o on %d rows', async (parameters, rows, reason) => {
  const result = await refine('mhd-closure', 'alfven-wave', [rows], parameters);
  expect(result.verdict).toBe('unsupported');
  expect(result.reason).toMatch(reason);
});

it('is failed by check for a field that leaks, or that ignores a mirror', async () => {
  const guarantees = { conserves: ['magnetic-flux'], symmetries: ['mirror'] };
  const failed = async (change) =>
    (
      await failuresOf(solver, 'magnetic', guarantees, ({ fields: { bx }, time }) =>
        bx.set(bx.map((value) => change(value, time))),
      )
    ).failed;
  expect(await failed((value) => value)).toEqual([]);
  expect(await failed((value, time) => value * (1 - 1e-6 * time))).toEqual(['magnetic flux is conserved']);
  expect(await failed((value) => value + 1e-6)).toEqual(['a mirrored problem gives the mirrored answer']);
});
