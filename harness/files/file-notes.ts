/** What a verdict on a file leaves out. */
import { type Problem, type Snapshot, VELOCITY_FIELDS } from '../../references/problem.js';
import { COARSEST_PRECISION } from './frames.js';
import { varyingAxes } from './map-columns.js';

export function notesOn(problem: Problem, { fields, precision = 0 }: Snapshot): string[] {
  const axes = varyingAxes(problem);
  const absent = axes.map((axis) => VELOCITY_FIELDS[axis]).filter((name) => !fields[name]);
  const partly = absent.length > 0 && absent.length < axes.length;
  return [
    ...(partly ? [`${absent.join(' and ')} not found: velocity is the vector of the other components`] : []),
    ...(precision >= COARSEST_PRECISION ? ['the file gives few digits, and their rounding counts as error'] : []),
  ];
}
