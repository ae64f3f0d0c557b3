/**
 * The linear Rayleigh-Taylor instability of an interface that diffuses as it grows, in the Boussinesq approximation at
 * a Prandtl number of 1. With (uy, T') = (W, Th) cos(k x), a mean temperature of 1 and Lap = D^2 - k^2:
 *
 *   (d/dt - nu Lap) Lap W = -k^2 g Th        dT0/dt = nu D^2 T0
 *   (d/dt - nu Lap) Th = -W (DT0 + g / cp)
 *
 * It starts from rest, with T0 = 1 - At tanh(y / w) displaced by a unit length: Th = -DT0. All three fields are even in
 * y and vanish at the free-slip walls, so each is a series in cos((2 j + 1) pi y / height).
 */
import { rungeKuttaStep } from '../numerics/runge-kutta.js';

export interface DiffusingInterface {
  readonly atwood: number;
  readonly gravity: number;
  readonly viscosity: number;
  /** g / cp. */
  readonly adiabaticGradient: number;
  /** w. */
  readonly width: number;
  readonly height: number;
  readonly wavenumber: number;
}

/** The spectrum of sech^2 falls as exp(-pi kappa w / 2): this many modes for each width leave 1e-7 of it. */
const MODES_PER_WIDTH = 2;
/** The step times the fastest rate of growth or oscillation; fourth-order Runge-Kutta then errs by about 1e-7. */
const STEP = 0.06;

/** The root mean square of W over the height, at each of the ascending times, for each unit of displacement. */
export function interfaceGrowth(flow: DiffusingInterface, times: readonly number[]): number[] {
  const { atwood, gravity, viscosity, adiabaticGradient, width, height, wavenumber: k } = flow;
  const count = Math.max(16, Math.ceil((MODES_PER_WIDTH * height) / width));
  const kappa = Float64Array.from({ length: count }, (_, j) => ((2 * j + 1) * Math.PI) / height);
  const points = kappa.map((_, i) => ((i + 0.5) * height) / (2 * count));
  // The type IV cosine transform, which is its own inverse but for a factor.
  const cosines = Array.from(points, (y) => kappa.map((mode) => Math.cos(mode * y)));
  const valuesOf = (series: Float64Array): Float64Array =>
    series.map((_, i) => {
      let total = 0;
      for (let j = 0; j < count; j++) total += cosines[i][j] * series[j];
      return total;
    });
  const seriesOf = (values: Float64Array): Float64Array => valuesOf(values).map((value) => (2 * value) / count);
  const firstGradient = seriesOf(points.map((y) => -atwood / (width * Math.cosh(y / width) ** 2)));
  const laplacian = kappa.map((mode) => mode ** 2 + k ** 2);

  /** The state is the series of W, then that of Th. */
  function rates(state: Float64Array, time: number): Float64Array {
    const gradient = valuesOf(firstGradient.map((value, j) => value * Math.exp(-viscosity * kappa[j] ** 2 * time)));
    const carried = seriesOf(valuesOf(state.subarray(0, count)).map((w, i) => w * (gradient[i] + adiabaticGradient)));
    return state.map((value, place) => {
      const j = place % count;
      const source = place < count ? (k ** 2 * gravity * state[count + j]) / laplacian[j] : -carried[j];
      return source - viscosity * laplacian[j] * value;
    });
  }

  const fastest = Math.sqrt(gravity * Math.max(atwood * k, adiabaticGradient));
  const longestStep = Math.min(STEP / fastest, 2 / (viscosity * laplacian[count - 1]));
  let state: Float64Array = Float64Array.from([...kappa.map(() => 0), ...firstGradient.map((value) => -value)]);
  return times.map((end, index) => {
    const start = times[index - 1] ?? 0;
    const steps = Math.ceil((end - start) / longestStep);
    const dt = (end - start) / steps;
    for (let step = 0; step < steps; step++) state = rungeKuttaStep(rates, state, start + step * dt, dt);
    return Math.hypot(...state.subarray(0, count)) / Math.SQRT2;
  });
}
