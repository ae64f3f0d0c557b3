/** One step of the classical Runge-Kutta method, from `time`. */
export function rungeKuttaStep(
  rate: (state: Float64Array, time: number) => Float64Array,
  state: Float64Array,
  time: number,
  step: number,
): Float64Array {
  const moved = (from: Float64Array, slope: Float64Array, duration: number): Float64Array => {
    const to = from.slice();
    for (let index = 0; index < to.length; index++) to[index] += duration * slope[index];
    return to;
  };
  const slopes = [rate(state, time)];
  for (const [stage, share] of [1 / 2, 1 / 2, 1].entries())
    slopes.push(rate(moved(state, slopes[stage], share * step), time + share * step));
  return [1, 2, 2, 1].reduce((sum, weight, stage) => moved(sum, slopes[stage], (weight * step) / 6), state);
}
