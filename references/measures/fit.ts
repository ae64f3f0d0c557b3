/** The least-squares line through points. */
export function fitLine(x: readonly number[], y: readonly number[]): { slope: number; intercept: number } {
  const mean = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0) / values.length;
  const [centreX, centreY] = [mean(x), mean(y)];
  const slope =
    mean(x.map((value, index) => (value - centreX) * (y[index] - centreY))) /
    mean(x.map((value) => (value - centreX) ** 2));
  return { slope, intercept: centreY - slope * centreX };
}
