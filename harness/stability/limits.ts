/** The limits that a user can act on: the speed and the time step. */
import type { Vector } from '../../references/problem.js';
import { soundSpeedOf } from './dispersion.js';
import { evenLadder, findLimit, geometricLadder, type Limit, type Search } from './limit.js';
import type { Details, Subject } from './subject.js';
import { along } from './waves.js';

type Effort = Omit<Search, 'ladder'>;

/** Speeds are tried up to this Mach number, in steps of an eighth. */
const HIGHEST_MACH = 6;
/** In cells for each lattice speed. No explicit scheme goes beyond the last. */
const TIME_STEPS = geometricLadder(2 ** -9, 2 ** 4, 13);

/** A scheme without sound is given the lattice's own speed in its place. */
export const referenceSpeedOf = ({ scheme }: Subject): number => soundSpeedOf(scheme) || 1;

export const speedLadder = (subject: Subject): number[] =>
  evenLadder(HIGHEST_MACH * referenceSpeedOf(subject), 8 * HIGHEST_MACH);

/** The speed along a unit vector at which a flow that starts from rest first becomes unstable. */
export function speedLimit(subject: Subject, direction: Vector, search: Search, details?: Details): Limit {
  return findLimit((speed) => subject.with({ velocity: along(direction, speed), details }), search);
}

/** The largest stable value of the scheme's `timeStepDetail`. */
export function timeStepLimit(subject: Subject, effort: Effort, details?: Details): Limit {
  const { timeStepDetail } = subject;
  if (timeStepDetail === undefined) throw new RangeError('its time step is not free');
  const schemeAt = (step: number): Subject['scheme'] =>
    subject.with({ details: { ...details, [timeStepDetail]: step } });
  return findLimit(schemeAt, { ...effort, ladder: TIME_STEPS });
}
