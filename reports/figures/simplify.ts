/** The Douglas-Peucker simplification of a line. Unlike even thinning, it keeps every spike and oscillation. */

type Pixel = readonly [number, number];

/** In pixels. */
const TOLERANCE = 0.12;

function distanceToSegment([x, y]: Pixel, [fromX, fromY]: Pixel, [toX, toY]: Pixel): number {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const share = Math.min(1, Math.max(0, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - fromX - share * dx, y - fromY - share * dy);
}

export function simplified(line: readonly Pixel[]): Pixel[] {
  const kept = new Set([0, line.length - 1]);
  const spans = [[0, line.length - 1]];
  for (const [first, last] of spans) {
    let [farthest, largest] = [-1, TOLERANCE];
    for (let index = first + 1; index < last; index++) {
      const distance = distanceToSegment(line[index], line[first], line[last]);
      if (distance > largest) [farthest, largest] = [index, distance];
    }
    if (farthest < 0) continue;
    kept.add(farthest);
    spans.push([first, farthest], [farthest, last]);
  }
  return line.filter((_, index) => kept.has(index));
}
