/** The least-squares line through points. */
import { meanOf } from './statistics.js';
export function fitLine(x: readonly number[], y: readonly number[]): { slope: number; intercept: number } {
  const [centreX, centreY] = [meanOf(x), meanOf(y)];
  const slope =
    meanOf(x.map((value, index) => (value - centreX) * (y[index] - centreY))) /
    meanOf(x.map((value) => (value - centreX) ** 2));
  return { slope, intercept: centreY - slope * centreX };
}
