/**
 * Real trigonometric bases of a periodic box. Along each axis a mode has a `plain` function cos(k x - phase) and a `turned`
 * one sin(k x - phase), with a phase of 0 or pi/2. A velocity component is turned along its own axis and plain along the
 * others, so its divergence is k.u and every derivative is a multiplication.
 */
import { AXES, type PerAxis } from '../../problem.js';

export interface Mode {
  readonly wavenumber: number;
  /** True for a phase of pi/2. */
  readonly shifted: boolean;
}

export type Basis = PerAxis<readonly Mode[]>;

export const CONSTANT: readonly Mode[] = [{ wavenumber: 0, shifted: false }];

/** Every wave of up to `periods` periods in `side`. */
export function allModes(periods: number, side: number): Mode[] {
  return Array.from({ length: 2 * (periods + 1) }, (_, index) => ({
    wavenumber: (2 * Math.PI * (index >> 1)) / side,
    shifted: index % 2 === 1,
  }));
}

export function waveAt({ wavenumber, shifted }: Mode, turned: boolean, x: number): number {
  if (turned === shifted) return (turned ? -1 : 1) * Math.cos(wavenumber * x);
  return Math.sin(wavenumber * x);
}

export const meanSquare = (mode: Mode, turned: boolean): number =>
  mode.wavenumber > 0 ? 0.5 : waveAt(mode, turned, 0) ** 2;

/** One value for each mode of the box, x fastest. */
export function overModes([xs, ys, zs]: Basis, value: (modes: PerAxis<Mode>) => number): Float64Array {
  return Float64Array.from(zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => value([x, y, z])))));
}

export const wavevectors = (basis: Basis): Float64Array[] =>
  AXES.map((axis) => overModes(basis, (modes) => modes[axis].wavenumber));

/** The mean square of each mode of a velocity component: 0 where that component has no such mode. */
export const meanSquares = (basis: Basis, component: number): Float64Array =>
  overModes(basis, (modes) => modes.reduce((product, mode, axis) => product * meanSquare(mode, axis === component), 1));

/** Takes the gradient out of a vector field. */
export function makeSolenoidal(field: readonly Float64Array[], k: readonly Float64Array[]): void {
  for (let mode = 0; mode < k[0].length; mode++) {
    let along = 0;
    for (let axis = 0; axis < field.length; axis++) along += k[axis][mode] * field[axis][mode];
    along /= k[0][mode] ** 2 + k[1][mode] ** 2 + k[2][mode] ** 2 || 1;
    for (let axis = 0; axis < field.length; axis++) field[axis][mode] -= along * k[axis][mode];
  }
}

/** The energy of each mode of each component. */
export function modeEnergies(basis: Basis, velocity: readonly Float64Array[]): Float64Array[] {
  return velocity.map((u, axis) => meanSquares(basis, axis).map((square, mode) => (square * u[mode] ** 2) / 2));
}

/** The shell of each mode: its wavenumber, to the nearest whole number. */
export const shellsOf = (basis: Basis): Float64Array =>
  overModes(basis, (modes) => Math.round(Math.hypot(...modes.map(({ wavenumber }) => wavenumber))));

/** The energy in the shells 0 to `last`. */
export function shellEnergies(basis: Basis, velocity: readonly Float64Array[], last: number): number[] {
  const [shells, totals] = [shellsOf(basis), new Array<number>(last + 1).fill(0)];
  for (const energies of modeEnergies(basis, velocity))
    for (const [mode, shell] of shells.entries()) if (shell <= last) totals[shell] += energies[mode];
  return totals;
}
