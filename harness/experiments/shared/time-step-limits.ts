/** The time-step limits of finite-volume lattice Boltzmann in a fluid at rest, from the eigenvalues of its step. */
import type { Axis } from '../../../references/problem.js';
import type { Experiment, Laboratory } from '../../papers/experiment.js';
import { timeStepLimit } from '../../stability/limits.js';
import { subjectOf } from '../../stability/subject.js';
import { waveGrid } from '../../stability/waves.js';

const WAVES: Readonly<Record<1 | 2, { axes: readonly Axis[]; divisions: number }>> = {
  1: { axes: [0], divisions: 32 },
  2: { axes: [0, 1], divisions: 16 },
};

/** In units of dx / c, for waves along one axis or in the whole plane. */
export function largestStep(
  { solver }: Pick<Laboratory, 'solver'>,
  options: string,
  tau: number,
  dimensions: 1 | 2,
): number {
  const subject = subjectOf(solver(`finite-volume:${options},tau=${tau}`));
  return timeStepLimit(subject, waveGrid(subject.scheme, WAVES[dimensions])).value ?? 0;
}

/** Measures `limit-<name>-<1 or 2>d-tau-<tau>` for each of the named option texts. */
export function timeStepLimits(schemes: Readonly<Record<string, string>>, taus: readonly number[]): Experiment {
  const settings = Object.entries(schemes).flatMap(([name, options]) =>
    ([1, 2] as const).flatMap((dimensions) => taus.map((tau) => ({ name, options, dimensions, tau }))),
  );
  return {
    solver: 'finite-volume',
    suite: 'standard',
    seconds: 0.1 * settings.length,
    measure: async (laboratory) =>
      Object.fromEntries(
        settings.map(({ name, options, dimensions, tau }) => [
          `limit-${name}-${dimensions}d-tau-${tau}`,
          largestStep(laboratory, options, tau, dimensions),
        ]),
      ),
  };
}
