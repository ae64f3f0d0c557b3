/** The Solver of a thermal scheme with open sides on nodes. */
import { type Boundary, hasWalls, type Problem, type ValuesOf } from '../../../references/problem.js';
import { SCALING_OPTIONS } from '../../lattice-units.js';
import { allOf, type Solver } from '../../solver.js';
import { allowsOpenSides } from '../../streaming/flow/boundaries/index.js';
import type { ThermalScheme } from '../scheme.js';
import { thermalSolver } from '../solver.js';
import { LOWEST_ZOU_HE_TAU } from '../walls/zou-he.js';
import { fitsNodes } from './patches.js';

export const CHANNEL_OPTIONS = {
  ...SCALING_OPTIONS,
  level: {
    type: 'number',
    default: 0,
    atLeast: 0,
    summary:
      'the absolute value of the reference temperature, over the range; it multiplies every error of the density',
  },
} as const;

const isOpen = ({ kind }: Boundary): boolean => kind === 'inlet' || kind === 'pressure';

/** `closed` names the solver that it becomes with no heat and no open side; without one, such Problems run. */
export function channelSolver(
  scheme: Omit<ThermalScheme, 'origin'>,
  options: ValuesOf<typeof CHANNEL_OPTIONS>,
  closed?: string,
): Solver {
  const origin = ({ physics, scales }: Problem): number | undefined => {
    const [coldest, hottest] = scales.temperature ?? [0, 1];
    return physics.kind === 'boussinesq'
      ? physics.referenceTemperature - options.level * (hottest - coldest)
      : undefined;
  };
  const solver = thermalSolver({ ...scheme, origin }, options);
  return {
    ...solver,
    supports(problem, resolution): true | string {
      const open = problem.boundaries.flat().some(isOpen);
      const tau = (): number => Number(solver.plan?.(problem, resolution).details?.tau);
      return allOf(
        () => solver.supports(problem, resolution),
        () =>
          open ||
          closed === undefined ||
          problem.physics.kind === 'boussinesq' ||
          `with no heat and no open side it reduces to ${closed}`,
        () => allowsOpenSides(problem),
        () =>
          scheme.walls.placement === 'vertex' ||
          problem.boundaries.every(([low, high]) => isOpen(low) === isOpen(high)) ||
          'its open sides lie on nodes and its walls between them, so the two cannot face each other',
        () => fitsNodes(problem, resolution),
        () =>
          !(open || (scheme.walls.placement === 'vertex' && hasWalls(problem))) ||
          (options.tau ?? options.mach) !== undefined ||
          tau() >= LOWEST_ZOU_HE_TAU ||
          `Zou and He's boundaries need tau of at least ${LOWEST_ZOU_HE_TAU}, and it would be ${tau().toPrecision(3)}; give tau=${LOWEST_ZOU_HE_TAU} and a grid fine enough for it`,
      );
    },
  };
}
