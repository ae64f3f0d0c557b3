/** The energy spectrum of a flow in a periodic cube of side 2 pi. */
import { allModes, type Basis, shellEnergies } from '../exact/galerkin/basis.js';
import { type Quadrature, transformOf } from '../exact/galerkin/transform.js';
import { type Snapshot, VELOCITY_FIELDS } from '../problem.js';

const SIDE = 2 * Math.PI;

/** The periodic trapezoidal rule. A line that repeats the first at the far side shares its weight. */
function trapezoids(places: Float64Array): Quadrature {
  const last = places.length - 1;
  const before = (line: number): number => (line === 0 ? places[last] - SIDE : places[line - 1]);
  const after = (line: number): number => (line === last ? places[0] + SIDE : places[line + 1]);
  return { places, shares: places.map((_, line) => (after(line) - before(line)) / (2 * SIDE)) };
}

/** The energy of the waves whose wavenumber is nearest 1, 2, ... `shells`. `undefined` unless a grid holds all components. */
export function energySpectrum({ axes, fields }: Snapshot, shells: number): number[] | undefined {
  const velocity = VELOCITY_FIELDS.flatMap((name) => fields[name] ?? []);
  if (!axes || velocity.length < 3) return undefined;
  const modes = allModes(shells, SIDE);
  const [basis, points]: [Basis, Quadrature[]] = [[modes, modes, modes], axes.map(trapezoids)];
  const coefficients = velocity.map((values, axis) => transformOf(basis, points, [axis]).toModes(values));
  return shellEnergies(basis, coefficients, shells).slice(1);
}
