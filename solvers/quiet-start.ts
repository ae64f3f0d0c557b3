/**
 * A weakly compressible scheme started from an exactly solenoidal velocity rings with sound, because its density must
 * follow the changing pressure: div u = -(Dp/Dt) / (rho c^2). The ringing is as large as the truncation error and its
 * phase differs from grid to grid, so it scatters the observed order. This gives the small velocity that prevents it.
 * It uses the Navier-Stokes equations and the initial field alone, in Fourier modes, so it serves periodic flows of a
 * few long waves; any other flow starts as given.
 */
import { AXES, type Vector, vector, velocityOf } from '../references/problem.js';
import type { LiquidProblem } from './lattice-units.js';

/** (re + i im) exp(i k.x), with k given in periods across the box. A field is a list of them. */
interface Mode {
  readonly periods: Vector;
  readonly re: number;
  readonly im: number;
}
type Field = readonly Mode[];

const MOST_PERIODS = 2;
const NEGLIGIBLE = 1e-10;
/** Fractions of the box that lie on no sampling grid. */
const SPOT_CHECK: Vector = [0.337, 0.719, 0.563];

const inner = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const scaled = (field: Field, factor: (periods: Vector) => number): Field =>
  field.map(({ periods, re, im }) => ({ periods, re: re * factor(periods), im: im * factor(periods) }));
const sizeOf = (field: Field): number => field.reduce((total, { re, im }) => total + Math.abs(re) + Math.abs(im), 0);

/** Collects like modes, and drops those that cancel. */
function total(...fields: Field[]): Field {
  const sums = new Map<string, Mode>();
  for (const { periods, re, im } of fields.flat()) {
    const earlier = sums.get(periods.join());
    sums.set(periods.join(), { periods, re: re + (earlier?.re ?? 0), im: im + (earlier?.im ?? 0) });
  }
  const floor = NEGLIGIBLE * sizeOf(fields.flat());
  return [...sums.values()].filter((mode) => sizeOf([mode]) > floor);
}

const product = (a: Field, b: Field): Field =>
  a.flatMap((p) =>
    b.map((q) => ({
      periods: vector((axis) => p.periods[axis] + q.periods[axis]),
      re: p.re * q.re - p.im * q.im,
      im: p.re * q.im + p.im * q.re,
    })),
  );

/** `place` is in fractions of the box. */
function valueAt(field: Field, place: Vector): number {
  let value = 0;
  for (const { periods, re, im } of field) {
    const phase = 2 * Math.PI * inner(periods, place);
    value += re * Math.cos(phase) - im * Math.sin(phase);
  }
  return value;
}

/** The modes of the initial velocity, or `undefined` if it has shorter waves. */
function velocityModes({ domain, initial, scales }: LiquidProblem): Field[] | undefined {
  const velocityAt = (place: Vector): Vector =>
    velocityOf(initial(vector((axis) => domain.origin[axis] + place[axis] * domain.size[axis])));
  const count = 2 * MOST_PERIODS + 1;
  const [xs, ys, zs] = AXES.map((axis) =>
    domain.uniform[axis] ? [0] : Array.from({ length: count }, (_, index) => index - MOST_PERIODS),
  );
  const waves = xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vector => [x, y, z])));
  const samples = waves
    .map((wave) => vector((axis) => (wave[axis] + MOST_PERIODS) / count))
    .map((place) => ({ place, velocity: velocityAt(place) }));
  const fields = AXES.map((axis) =>
    waves
      .map((periods): Mode => {
        const mean = (part: (phase: number) => number): number =>
          samples.reduce(
            (sum, { place, velocity }) => sum + velocity[axis] * part(-2 * Math.PI * inner(periods, place)),
            0,
          ) / samples.length;
        return { periods, re: mean(Math.cos), im: mean(Math.sin) };
      })
      .filter((mode) => sizeOf([mode]) > NEGLIGIBLE * scales.speed),
  );
  const matches = velocityAt(SPOT_CHECK).every(
    (value, axis) => Math.abs(value - valueAt(fields[axis], SPOT_CHECK)) < 1e3 * NEGLIGIBLE * scales.speed,
  );
  return matches ? fields : undefined;
}

/**
 * What to add to the initial velocity at each point, or `undefined` if the flow is not of the kind served.
 * `kinetic` is for a scheme of constant inertia, in which div u = -d(p / rho + kinetic u^2)/dt / c^2 with no advection.
 */
export function quietStart(
  problem: LiquidProblem,
  soundSpeed: number,
  kinetic?: number,
): ((point: Vector) => Vector) | undefined {
  const { domain, boundaries, bodies, force, physics } = problem;
  const periodic = !bodies?.length && boundaries.every(([low]) => low.kind === 'periodic');
  const u =
    periodic && physics.kind === 'incompressible' && typeof force?.acceleration !== 'function'
      ? velocityModes(problem)
      : undefined;
  if (!u) return undefined;

  const wavevector = (periods: Vector): Vector => vector((axis) => (2 * Math.PI * periods[axis]) / domain.size[axis]);
  const squared = (periods: Vector): number => inner(wavevector(periods), wavevector(periods));
  const derivative = (field: Field, axis: number): Field =>
    scaled(field, (periods) => wavevector(periods)[axis]).map(({ periods, re, im }) => ({ periods, re: -im, im: re }));
  const divergence = (field: readonly Field[]): Field => total(...field.map(derivative));
  const along = (velocity: readonly Field[], field: Field): Field =>
    total(...AXES.map((axis) => product(velocity[axis], derivative(field, axis))));
  /** The solution of -laplacian(result) = field. */
  const potential = (field: Field): Field =>
    scaled(field, (periods) => (squared(periods) > 0 ? 1 / squared(periods) : 0));
  if (divergence(u).length > 0) return undefined;

  // Pressure here is over the density.
  const advection = u.map((component) => along(u, component));
  const pressure = potential(divergence(advection));
  const acceleration = AXES.map((axis) =>
    total(
      scaled([...advection[axis], ...derivative(pressure, axis)], () => -1),
      scaled(u[axis], (periods) => -physics.viscosity * squared(periods)),
    ),
  );
  const pressureRate = potential(
    divergence(AXES.map((axis) => total(along(acceleration, u[axis]), along(u, acceleration[axis])))),
  );
  const beyondPressure =
    kinetic === undefined
      ? along(u, pressure)
      : scaled(total(...AXES.map((axis) => product(u[axis], acceleration[axis]))), () => 2 * kinetic);
  const source = scaled(potential(total(pressureRate, beyondPressure)), () => soundSpeed ** -2);
  const correction = AXES.map((axis) => total(derivative(source, axis)));
  if (correction.every((component) => component.length === 0)) return undefined;
  return (point) => {
    const place = vector((axis) => (point[axis] - domain.origin[axis]) / domain.size[axis]);
    return vector((axis) => valueAt(correction[axis], place));
  };
}
