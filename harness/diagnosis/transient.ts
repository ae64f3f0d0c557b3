/** A run that stopped at the wrong time: a steady channel flow on its way from rest, or a transient away from its end. */
import type { Study } from '../../references/case.js';
import type { ExactFlow } from '../../references/measures/exact-study.js';
import { finestOf, powerOfSpacing, RATIOS, type Suspect, short } from './suspect.js';

const MODES = 40;
const QUADRATURE_POINTS = 800;
/** In decay times of the slowest mode. */
const AGES = Array.from({ length: 45 }, (_, index) => 0.01 * 1.2 ** index);
/** What is then left of the start is a millionth of the flow. */
const DECAY_TIMES_NEEDED = 14;

export function transientSuspects({ problem, exact }: Study): Suspect[] {
  const { schedule, domain, physics, scales, boundaries } = problem;
  if (
    !exact ||
    schedule.kind !== 'steady' ||
    physics.kind !== 'incompressible' ||
    !scales.parallel ||
    boundaries[1][0].kind !== 'wall'
  )
    return [];
  const [bottom, height] = [domain.origin[1], domain.size[1]];
  const steady = (eta: number): number => exact([0, bottom + eta * height, 0], 0).ux ?? 0;
  const etas = Array.from({ length: QUADRATURE_POINTS }, (_, index) => (index + 0.5) / QUADRATURE_POINTS);
  // The steady profile's sine series: from rest, each of its modes is missing at first and diffuses in.
  const amplitudes = Array.from({ length: MODES }, (_, index) =>
    etas.reduce(
      (total, eta) => total + (2 * steady(eta) * Math.sin((index + 1) * Math.PI * eta)) / QUADRATURE_POINTS,
      0,
    ),
  );
  const flow =
    (age: number): ExactFlow =>
    ([, y]) => {
      const eta = (y - bottom) / height;
      return {
        ux: amplitudes.reduce(
          (speed, size, index) =>
            speed - size * Math.sin((index + 1) * Math.PI * eta) * Math.exp(-age * (index + 1) ** 2),
          steady(eta),
        ),
      };
    };
  const decayTime = height ** 2 / (Math.PI ** 2 * physics.viscosity);
  return [
    {
      family: () => ({ candidates: AGES, flow }),
      accuse(readings) {
        const [measured, expected] = [finestOf(readings).value * decayTime, DECAY_TIMES_NEEDED * decayTime];
        const hint = `the flow is not steady yet: this is the unfinished transient from rest at t = ${short(measured)}; run to t = ${short(expected)} at least (the steps needed grow as the resolution squared)`;
        return { quantity: 'transient', measured, expected, hint };
      },
    },
  ];
}

export function endTimeSuspects({ problem: { schedule }, exact }: Study): Suspect[] {
  if (!exact || schedule.kind !== 'transient') return [];
  const flow =
    (ratio: number): ExactFlow =>
    (point, time) =>
      exact(point, ratio * time);
  return [
    {
      family: () => ({ candidates: RATIOS.filter((ratio) => ratio < 20), flow }),
      accuse(readings) {
        if ((powerOfSpacing(readings, (ratio) => ratio - 1) ?? 0) > 0.6) return undefined;
        const [measured, expected] = [finestOf(readings).value * schedule.endTime, schedule.endTime];
        const hint = `this is the flow at t = ${short(measured)}, not at ${short(expected)}; check the number of steps, and dt`;
        return { quantity: 'transient', measured, expected, hint };
      },
    },
  ];
}
