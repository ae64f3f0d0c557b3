/** The two neighbouring floats between which a condition that holds at `from` stops holding, on the way up to `to`. */
export function bisect(from: number, to: number, holds: (value: number) => boolean): [low: number, high: number] {
  let [low, high] = [from, to];
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return [low, high];
}
