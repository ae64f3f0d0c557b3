/** Means, and their standard errors. */

export const meanOf = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0) / values.length;

/** Entry by entry. */
export const meanOfLists = (lists: readonly ArrayLike<number>[]): number[] =>
  Array.from(lists[0], (_, index) => meanOf(lists.map((list) => list[index])));

/** The mean of an ensemble and, of several members, its standard error; with a true value, also the distance from it. */
export function estimate(name: string, values: readonly number[], truth?: number): Record<string, number> {
  const mean = meanOf(values);
  const variance = meanOf(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
  return {
    [name]: mean,
    ...(values.length > 1 && { [`${name}.standardError`]: Math.sqrt(variance) }),
    ...(truth !== undefined && { [`${name}.error`]: Math.abs(mean - truth) / (Math.abs(truth) || 1) }),
  };
}
