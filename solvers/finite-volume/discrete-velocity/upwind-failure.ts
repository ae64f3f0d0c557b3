/**
 * Constant upwind adds the viscosity c dx / 6 along an axis (Siboni, Raabe and Varnik 2009, equation 45), and twice that
 * along a diagonal. Against the true viscosity that is dx / (2 c tau), which no refinement at fixed tau reduces.
 */
import { AXES, FIELDS, type Problem, type Vector, vector } from '../../../references/problem.js';
import { featuresOf } from '../../features.js';
import type { KnownFailure } from '../../solver.js';
import type { Setup } from './setup.js';

/** With dt ~ dx the excess shrinks. Below this, whether it is too much is left to the case. */
const HOPELESS_EXCESS = 0.5;
/** Fractions of the box, on no line of symmetry. */
const PROBES: readonly Vector[] = [
  [0.137, 0.719, 0.563],
  [0.811, 0.293, 0.109],
  [0.457, 0.941, 0.877],
];

function staysUniform(problem: Problem): boolean {
  const { domain, boundaries, initial, force } = problem;
  if (boundaries.some(([low]) => low.kind !== 'periodic') || typeof force?.acceleration === 'function') return false;
  const [first, ...others] = PROBES.map((place) =>
    initial(vector((axis) => domain.origin[axis] + place[axis] * domain.size[axis])),
  );
  return others.every((state) => FIELDS.every((name) => state[name] === first[name]));
}

/** Between two solid walls, with no force, the steady profiles are straight at any viscosity that is uniform. */
function settlesToLines({ problem, stretching }: Setup): boolean {
  const features = featuresOf(problem);
  return (
    problem.schedule.kind === 'steady' &&
    AXES.filter((axis) => !problem.domain.uniform[axis]).length === 1 &&
    !stretching &&
    !features.has('force') &&
    !features.has('porous-wall')
  );
}

export function upwindFailure(setup: Setup): KnownFailure | undefined {
  const excess = 1 / (2 * setup.kinetics.tau);
  const converges = setup.units.scaling === 'acoustic';
  if (staysUniform(setup.problem) || settlesToLines(setup) || (converges && excess < HOPELESS_EXCESS)) return undefined;
  return {
    gates: ['accuracy', 'order'],
    reason: `constant upwind has a numerical viscosity of c dx / 6 along an axis and c dx / 3 along a diagonal: here ${excess.toPrecision(3)} times the true viscosity, or more`,
  };
}
