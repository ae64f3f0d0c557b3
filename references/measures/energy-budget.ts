/** The terms of a two-dimensional gas's energy budget under gravity along -y, as volume means. */
import type { GasPhysics, Snapshot } from '../problem.js';
import { weightedMean } from './norms.js';

const isEven = (line: Float64Array): boolean =>
  line.length >= 5 &&
  line.every((position, i) => i < 2 || Math.abs((position - line[i - 1]) / (line[1] - line[0]) - 1) < 1e-3);

/** Fourth-order central differences. x wraps; the two rows next to a wall take second-order ones. */
function gradientOf([xs, ys]: NonNullable<Snapshot['axes']>, field: Float64Array): [Float64Array, Float64Array] {
  const [columns, rows] = [xs.length, ys.length];
  const central = (at: (shift: number) => number): number => (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / 12;
  const alongX = field.map((_, point) => {
    const column = point % columns;
    return central((shift) => field[point - column + ((column + shift + columns) % columns)]) / (xs[1] - xs[0]);
  });
  const alongY = field.map((_, point) => {
    const row = Math.floor(point / columns);
    const at = (shift: number): number => field[point + shift * columns];
    const inward = row < rows / 2 ? 1 : -1;
    const depth = Math.min(row, rows - 1 - row);
    if (depth > 1) return central(at) / (ys[1] - ys[0]);
    const difference = depth === 1 ? at(1) - at(-1) : inward * (4 * at(inward) - 3 * at(0) - at(2 * inward));
    return difference / (2 * (ys[1] - ys[0]));
  });
  return [alongX, alongY];
}

/**
 * `kinetic`, `internal` and `potential` energy; and on an even grid the rates in
 * d(kinetic)/dt = `buoyancy` + `expansion` - `dissipation`, which are -rho g uy, p div u and stress : grad u.
 */
export function energyBudget(
  snapshot: Snapshot,
  { gamma, transport }: GasPhysics,
  gravity: number,
): Record<string, number> {
  const {
    fields: { density, pressure, ux, uy },
    coordinates: { y },
    weights,
    axes,
  } = snapshot;
  if (!density || !pressure || !ux || !uy || !y) return {};
  const mean = (value: (point: number) => number): number =>
    weightedMean(
      weights.map((_, point) => value(point)),
      weights,
    );
  const energies = {
    kinetic: mean((i) => (density[i] * (ux[i] ** 2 + uy[i] ** 2)) / 2),
    internal: mean((i) => pressure[i] / (gamma - 1)),
    potential: mean((i) => density[i] * gravity * y[i]),
  };
  if (!axes || !isEven(axes[0]) || !isEven(axes[1])) return energies;
  const [[dxU, dyU], [dxV, dyV], [dxP, dyP]] = [ux, uy, pressure].map((field) => gradientOf(axes, field));
  const { viscosity = 0, referencePressure = undefined } = transport ?? {};
  return {
    ...energies,
    buoyancy: mean((i) => -density[i] * gravity * uy[i]),
    // By parts: the ambient pressure, which does no work, would multiply the error of the differences at the walls.
    expansion: mean((i) => -ux[i] * dxP[i] - uy[i] * dyP[i]),
    dissipation: mean((i) => {
      const strain = (dxU[i] - dyV[i]) ** 2 + (dyU[i] + dxV[i]) ** 2 + (2 - gamma) * (dxU[i] + dyV[i]) ** 2;
      return viscosity * (referencePressure ? pressure[i] / referencePressure : 1) * strain;
    }),
  };
}
