// What the speed benchmarks share.
import { parseSize } from '../dist/harness/bench/box.js';
import { courseOf } from '../dist/harness/bench/point.js';
import { median } from '../dist/harness/bench/race.js';
import { startSubject } from '../dist/harness/bench/subject.js';
import { BUILT_IN, resolveSolver } from '../dist/harness/catalogue.js';

/** A solver in the cavity of `boltzmark bench`, on a cube of this side. */
export async function cube(name, side, engine, options = {}) {
  const solver = resolveSolver(BUILT_IN, name);
  const { box, plan } = await courseOf({ name, solver, size: parseSize(`${side}x${side}x${side}`), engine });
  return { plan, ...(await startSubject(solver, box, plan, { engine, ...options })) };
}

const withRange = (values, digits) =>
  `${median(values).toFixed(digits)} (${Math.min(...values).toFixed(digits)} to ${Math.max(...values).toFixed(digits)})`;

export const showRate = (label, rates) => console.log(`  ${label}: ${withRange(rates, 1)} MLUPS`);

/** The ratio within each round: its median and range. */
export function showRatio(label, above, below) {
  const ratios = above.map((value, round) => value / below[round]);
  console.log(`  ${label}: ${withRange(ratios, 2)}`);
}
