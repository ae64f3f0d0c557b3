/**
 * Two models that Lallemand and Luo 2003 analyse and do not run. Their equilibria are given only to first order in
 * the velocity, which is all that the dispersion of a fluid at rest depends on.
 */
import { type State, type Vector, vector } from '../../../references/problem.js';
import { dot, type Expr, HERE, load, multiply, numberOf } from '../../../solvers/kernel/expression.js';
import { formula } from '../../../solvers/kernel/formula.js';
import { imagesOf } from '../../../solvers/lattices/lattice.js';
import type { BulkUpdate } from '../../../solvers/solver.js';
import type { Analysable } from '../../stability/subject.js';

/** The first three moments are the density and the momentum. */
interface Moment {
  readonly row: readonly number[];
  /** Absent for a conserved moment. */
  readonly rate?: number;
  /** Of the conserved moments; absent is 0. */
  readonly equilibrium?: (conserved: readonly Expr[]) => Expr;
}

const population = (i: number, offset: Vector = HERE): Expr => load(`f${i}`, offset);
const upstream = (link: Vector): Vector => vector((axis) => 0 - link[axis]);
/** The paper's sigma. */
const relaxationOf = (rate: number): number => 1 / rate - 0.5;
const rateOf = (relaxation: number): number => 1 / (relaxation + 0.5);

/** m -= S (m - m_eq) in an orthogonal basis, then `arrival` gives each population after streaming. */
function momentModel(moments: readonly Moment[], arrival: (i: number) => Expr): Analysable {
  const populationsOf = (values: readonly Expr[]): Expr[] => {
    const scaled = moments.map(({ row }, index) => multiply(1 / numberOf(dot(row, row)), values[index]));
    return moments.map((_, i) =>
      dot(
        moments.map(({ row }) => row[i]),
        scaled,
      ),
    );
  };
  const equilibriumOf = (values: readonly Expr[]): Expr[] =>
    moments.map(({ rate, equilibrium }, index) =>
      rate === undefined ? (values[index] ?? 0) : (equilibrium?.(values) ?? 0),
    );
  const values = moments.map(({ row }) =>
    dot(
      row,
      row.map((_, i) => population(i)),
    ),
  );
  const relaxed = equilibriumOf(values).map(
    (goal, index) => formula`${values[index]} - ${moments[index].rate ?? 0} * (${values[index]} - ${goal})`,
  );
  const stages = [populationsOf(relaxed), moments.map((_, i) => arrival(i))].map((stage) =>
    stage.map((value, i) => ({ array: `f${i}`, offset: HERE, value })),
  );
  return {
    bulkUpdate({ ux = 0, uy = 0 }: State): BulkUpdate {
      const state = populationsOf(equilibriumOf([0, ux, uy, 0])).map((value, i) => [`f${i}`, numberOf(value)]);
      return { dimensions: 2, stages, parameters: {}, state: Object.fromEntries(state), timeStep: 1 };
    },
  };
}

export interface EnergyConserving {
  readonly c1: number;
  readonly beta3: number;
  readonly stressRate: number;
  readonly heatRate: number;
  readonly otherRate: number;
}

/** D2Q13 with a conserved energy: equations 2 and 13 to 21. */
export function energyConservingD2q13({ c1, beta3, stressRate, heatRate, otherRate }: EnergyConserving): Analysable {
  const links = [
    [0, 0],
    [1, 0],
    [1, 1],
    [2, 0],
  ].flatMap(imagesOf);
  const row = (polynomial: (x: number, y: number, r: number) => number): number[] =>
    links.map(([x, y]) => polynomial(x, y, x * x + y * y));
  const pair = (radial: (r: number) => number): number[][] => [
    row((x, _, r) => x * radial(r)),
    row((_, y, r) => y * radial(r)),
  ];
  const shearRate = rateOf((relaxationOf(stressRate) * (85 + 49 * c1)) / (2 * (10 - 7 * c1)));
  const free = [
    ...pair((r) => (35 * r * r - 189 * r + 202) / 12),
    row((_x, _y, r) => (137 * r ** 3 - 819 * r * r + 1162 * r - 288) / 24),
    row((x, y, r) => ((x * x - y * y) * (17 * r - 65)) / 12),
  ];
  const moments: Moment[] = [
    ...[row(() => 1), ...pair(() => 1), row((_x, _y, r) => 13 * r - 28)].map((conserved) => ({ row: conserved })),
    { row: row((x, y) => x * x - y * y), rate: stressRate },
    { row: row((x, y) => x * y), rate: shearRate },
    ...pair((r) => r - 3).map(
      (flux, axis): Moment => ({ row: flux, rate: heatRate, equilibrium: (m) => multiply(c1, m[1 + axis]) }),
    ),
    {
      row: row((_x, _y, r) => (77 * r * r - 361 * r + 280) / 2),
      rate: otherRate,
      equilibrium: ([density, , , energy]) => formula`${(1078 / 13) * c1} * ${density} + ${beta3} * ${energy}`,
    },
    ...free.map((other) => ({ row: other, rate: otherRate })),
  ];
  return momentModel(moments, (i) => population(i, upstream(links[i])));
}

export interface Octagonal {
  /** The speed of the eight moving particles. */
  readonly radius: number;
  readonly c1: number;
  readonly alpha2: number;
  readonly stressRate: number;
  readonly energyRate: number;
  readonly fluxRate: number;
  readonly otherRate: number;
}

export function octagonalBgk(radius: number, tau: number): Octagonal {
  const rate = 1 / tau;
  return { radius, c1: 0, alpha2: -3.5, stressRate: rate, energyRate: rate, fluxRate: rate, otherRate: rate };
}

/** Appendix G: eight equal speeds, which reach the square grid by quadratic interpolation along their links. */
export function octagonal({ radius, c1, alpha2, stressRate, energyRate, fluxRate, otherRate }: Octagonal): Analysable {
  const angles = Array.from({ length: 8 }, (_, n) => (n * Math.PI) / 4);
  const row = (moving: (angle: number) => number, resting = 0): number[] => [resting, ...angles.map(moving)];
  const moments: Moment[] = [
    ...[row(() => 1, 1), row(Math.cos), row(Math.sin)].map((conserved) => ({ row: conserved })),
    { row: row((a) => Math.cos(2 * a)), rate: stressRate },
    { row: row((a) => Math.sin(2 * a)), rate: rateOf((relaxationOf(stressRate) * (1 + c1)) / (1 - c1)) },
    { row: row(() => 1, -8), rate: energyRate, equilibrium: ([density]) => multiply(alpha2, density) },
    { row: row((a) => Math.cos(3 * a)), rate: fluxRate, equilibrium: ([, jx]) => multiply(c1, jx) },
    { row: row((a) => -Math.sin(3 * a)), rate: fluxRate, equilibrium: ([, , jy]) => multiply(c1, jy) },
    { row: row((a) => Math.cos(4 * a)), rate: otherRate },
  ];
  return momentModel(moments, (i) => {
    if (i === 0) return population(0);
    const link: Vector = [Math.round(Math.cos(angles[i - 1])), Math.round(Math.sin(angles[i - 1])), 0];
    const d = radius / Math.hypot(...link);
    const nodes = [upstream(link), HERE, link].map((offset) => population(i, offset));
    return dot([(d * (d + 1)) / 2, 1 - d * d, (d * (d - 1)) / 2], nodes);
  });
}
