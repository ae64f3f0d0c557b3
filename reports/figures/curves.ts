/** Profiles and histories over their reference, with the residual beneath. */
import { formatNumber } from '../format.js';
import { distinct, groupBy } from '../groups.js';
import type { Curve, Result, Verdict } from '../results.js';
import { extentOf } from './axes.js';
import { chart, type Point, type Series } from './chart.js';
import { type Figure, stack } from './figure.js';
import { legend } from './legend.js';
import { GREY, PANEL, penOf, REFERENCE_PEN } from './theme.js';
import { inWords } from './titles.js';

interface SolverCurve {
  readonly solver: string;
  readonly verdict: Verdict;
  /** The solver's place among those of its case. */
  readonly index: number;
  readonly resolution: number;
  readonly curve: Curve;
}

const RESIDUAL_HEIGHT = 130;
/** For all the curves of one chart together. */
const SHAPES_IN_ALL = 24;

const pointsOf = (positions: readonly number[], values: readonly number[]): Point[] =>
  positions.map((position, index) => [position, values[index]]);

function residualOf({ values, reference = [], logarithmic }: Curve): number[] {
  return values.map((value, index) => (logarithmic ? value / reference[index] - 1 : value - reference[index]));
}

/** The shapes of different solvers are staggered, since right solvers lie on top of one another. */
function seriesOf(curves: readonly SolverCurve[], valuesOf: (curve: Curve) => readonly number[]): Series[] {
  const shapes = Math.min(12, Math.max(2, Math.round(SHAPES_IN_ALL / curves.length)));
  const mixed = distinct(curves.map(({ resolution }) => resolution)).length > 1;
  return curves.map(({ solver, index, resolution, curve }, place) => {
    const points = pointsOf(curve.positions, valuesOf(curve));
    const chosen = Array.from({ length: shapes }, (_, shape) =>
      Math.floor(((shape + (place + 0.5) / curves.length) * points.length) / shapes),
    );
    const label = mixed ? `${solver}, n = ${formatNumber(resolution)}` : solver;
    return { label, pen: penOf(index), points, marked: distinct(chosen).map((point) => points[point]) };
  });
}

/** Two grids may cut a field along slightly different lines, so each solver's own reference is drawn. */
function referencesOf(curves: readonly SolverCurve[]): Series[] {
  const lines = curves.map(({ curve: { positions, reference = [] } }) => pointsOf(positions, reference));
  return [...groupBy(lines, String).values()].map(([points], index) => ({
    label: index === 0 ? 'reference' : undefined,
    pen: REFERENCE_PEN,
    points,
  }));
}

function curveFigure(curves: readonly SolverCurve[]): Figure {
  const [{ curve: first, resolution }] = curves;
  const { kind, name, along, logarithmic } = first;
  const referenced = curves.filter(({ curve }) => curve.reference);
  // The residual of a solver that is known to fail would hide those of the others.
  const unexcused = referenced.filter(({ verdict }) => verdict !== 'expected-failure');
  const compared = unexcused.length > 0 ? unexcused : referenced;
  const series = [...referencesOf(referenced), ...seriesOf(curves, ({ values }) => values)];
  const extent = extentOf(curves.flatMap(({ curve }) => curve.positions));
  const x = { title: inWords(along), kind: 'linear', extent } as const;
  const y = { title: inWords(name), kind: logarithmic ? 'log' : 'linear' } as const;
  const zero = { pen: { colour: GREY, width: 0.8 }, points: pointsOf(extent, [0, 0]) };
  const charts =
    compared.length > 0
      ? [
          chart({ x: { ...x, title: undefined }, y, series, height: PANEL.height - 90 }),
          chart({
            x,
            y: { title: logarithmic ? 'rel. residual' : 'residual', kind: 'linear' },
            series: seriesOf(compared, residualOf),
            guides: [zero],
            height: RESIDUAL_HEIGHT,
          }),
        ]
      : [chart({ x, y, series })];
  const level = curves.every((curve) => curve.resolution === resolution)
    ? `resolution ${formatNumber(resolution)}`
    : 'the finest resolution';
  const residual = logarithmic ? 'the ratio to the reference, less 1' : 'the difference from the reference';
  const excused = compared.length < referenced.length ? ', and leaves out expected failures' : '';
  return {
    name: `${kind} ${name} ${along}`,
    caption: `${kind === 'profile' ? 'Profile' : 'History'} of ${inWords(name)} against ${inWords(along)} at ${level}.${compared.length > 0 ? ` The residual is ${residual}${excused}.` : ''}`,
    drawing: stack([...charts, legend(series)]),
  };
}

export function curveFigures(results: readonly Result[]): Figure[] {
  const all = results.flatMap(({ solver, verdict, runs }, index): SolverCurve[] => {
    const { resolution = 0, curves = [] } = runs.findLast((run) => run.curves?.length) ?? {};
    return curves
      .filter(({ positions }) => positions.length > 0)
      .map((curve) => ({ solver, verdict, index, resolution, curve }));
  });
  return [...groupBy(all, ({ curve }) => JSON.stringify([curve.kind, curve.name, curve.along])).values()].map(
    curveFigure,
  );
}
