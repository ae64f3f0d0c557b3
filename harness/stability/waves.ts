/** Which wave vectors to try. */
import { Matrix, solve } from 'ml-matrix';
import { AXES, type Axis, type Vector, vector } from '../../references/problem.js';
import { modulus } from './complex.js';
import { eigenvalues } from './eigenvalues.js';
import { inner, type LinearScheme } from './linearise.js';

type Symmetry = (turns: Vector) => Vector;

/** A wave that lies on no mirror line. */
const GENERIC: Vector = [0.83, 1.37, 2.11];
const DIVISIONS = [32, 24, 16, 12, 8, 6, 4, 3, 2];

export const axesOf = ({ dimensions }: LinearScheme): Axis[] => AXES.slice(0, dimensions);

export const along = (direction: Vector, length: number): Vector => vector((axis) => length * direction[axis]);

/** In the plane of x and y. */
export const heading = (degrees: number): Vector => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
  0,
];

/** From a wave's phase over one index step along each axis to its wave vector. */
function reciprocalOf({ basis }: LinearScheme): (turns: Vector) => Vector {
  const steps = AXES.map((axis) => [...(basis[axis] ?? vector((other) => Number(other === axis)))]);
  const rows = solve(new Matrix(steps), Matrix.eye(3)).to2DArray();
  return (turns) => vector((axis) => inner(rows[axis], turns));
}

/** The mirrors and swaps of axes that leave the spectrum as it is, found by trying them. Reversal always does. */
function symmetriesOf(scheme: LinearScheme, axes: readonly Axis[]): Symmetry[] {
  const wavevectorOf = reciprocalOf(scheme);
  const probe = vector((axis) => (axes.includes(axis) ? GENERIC[axis] : 0));
  const spectrumAt = (turns: Vector): number[] =>
    eigenvalues(scheme.symbol(wavevectorOf(turns)))
      .map(modulus)
      .sort((a, b) => b - a);
  const mirrors = axes.map(
    (flipped): Symmetry =>
      (turns) =>
        vector((axis) => (axis === flipped ? -turns[axis] : turns[axis])),
  );
  const swaps = axes.flatMap((a) =>
    axes
      .filter((b) => b > a)
      .map(
        (b): Symmetry =>
          (turns) =>
            vector((axis) => turns[axis === a ? b : axis === b ? a : axis]),
      ),
  );
  const spectrum = spectrumAt(probe);
  // Where no mode is damped, as at tau = 1/2, the moduli are all 1 and prove nothing.
  const telling = spectrum[0] - spectrum[spectrum.length - 1] > 1e-5;
  const holds = (symmetry: Symmetry): boolean =>
    spectrumAt(symmetry(probe)).every((value, index) => Math.abs(value - spectrum[index]) < 1e-11 * spectrum[0]);
  return [(turns) => along(turns, -1), ...(telling ? [...mirrors, ...swaps].filter(holds) : [])];
}

export interface WaveGrid {
  /** Wavenumbers are multiples of pi over this. */
  readonly divisions: number;
  /** Of waves that are images of one another, only one. */
  readonly wavevectors: readonly Vector[];
}

function distinctTurns(axes: readonly Axis[], divisions: number, symmetries: readonly Symmetry[]): Vector[] {
  const side = 2 * divisions + 1;
  const seen = new Uint8Array(side ** axes.length);
  const placeOf = (turns: Vector): number =>
    axes.reduce((place: number, axis) => place * side + divisions - turns[axis], 0);
  const mark = (turns: Vector): void => {
    if (seen[placeOf(turns)]) return;
    seen[placeOf(turns)] = 1;
    for (const symmetry of symmetries) mark(symmetry(turns));
  };
  const kept: Vector[] = [];
  for (let place = 0; place < seen.length; place++) {
    if (seen[place]) continue;
    const digit = (rank: number): number => Math.floor(place / side ** (axes.length - 1 - rank)) % side;
    const turns = vector((axis) => (axes.includes(axis) ? divisions - digit(axes.indexOf(axis)) : 0));
    kept.push(turns);
    mark(turns);
  }
  return kept;
}

export interface GridChoice {
  /** Those along which waves may vary. Default: all. */
  readonly axes?: readonly Axis[];
  /** Default: as many as `budget` allows. */
  readonly divisions?: number;
  /** The multiplications that one pass over the grid may take. */
  readonly budget?: number;
}

/** An even grid over all the waves that the scheme's nodes can hold. It serves any flow along the same line. */
export function waveGrid(scheme: LinearScheme, { axes = axesOf(scheme), budget = 0, ...choice }: GridChoice): WaveGrid {
  const symmetries = symmetriesOf(scheme, axes);
  const share = distinctTurns(axes, 4, symmetries).length / 9 ** axes.length;
  const affordable = (count: number): boolean => share * (2 * count + 1) ** axes.length * scheme.cost <= budget;
  const divisions = choice.divisions ?? DIVISIONS.find(affordable) ?? Math.min(...DIVISIONS);
  const wavevectorOf = reciprocalOf(scheme);
  const turns = distinctTurns(axes, divisions, symmetries);
  return { divisions, wavevectors: turns.map((steps) => wavevectorOf(along(steps, Math.PI / divisions))) };
}
