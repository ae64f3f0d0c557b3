/** What `stability` found, with the solvers side by side. */
import { caseLabel, formatNumber, metricOf } from '../format.js';
import { distinct } from '../groups.js';
import type { Curve, Result } from '../results.js';
import { type Column, type Table, tableOf } from './table.js';

export interface Analysed {
  /** The solver, and whatever tells this analysis of it from the others. */
  readonly label: string;
  readonly result: Result;
}

export interface TitledTable {
  readonly title: string;
  readonly table: Table;
}

export const LIMITS = { stableSpeed: 'largest stable speed', stableTimeStep: 'largest stable time step' } as const;
export const COEFFICIENTS = {
  soundSpeed: 'sound speed',
  viscosity: 'viscosity',
  diffusivity: 'diffusivity',
  soundDamping: 'sound damping',
} as const;

/** Cells for each wavelength. */
const WAVELENGTHS = [16, 8, 4];
/** The damping of long waves is known to no better than this. */
const ROUND_OFF = 1e-7;

export function analysedOf(results: readonly Result[]): Analysed[] {
  const done = results.filter(({ runs }) => runs.length > 0);
  return done.map((result) => ({
    label: `${result.solver}${caseLabel(result, done).slice(result.case.length)}`,
    result,
  }));
}

export const metric = ({ result }: Analysed, name: string): number | undefined => metricOf(result.runs[0], name);

export const curvesOf = ({ result }: Analysed, name: string): Curve[] =>
  (result.runs[0].curves ?? []).filter((curve) => curve.name === name);

/** Such as "22.5°". */
export const angleOf = ({ along }: Curve): string => `${along.match(/[\d.]+/)?.[0]}°`;

const formatCoefficient = (value: number | undefined): string =>
  formatNumber(value !== undefined && Math.abs(value) < ROUND_OFF ? 0 : value);

function formatLimit(analysed: Analysed, name: string, value: number | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (value === 0) return 'none';
  if (name === 'stableTimeStep')
    return `${analysed.result.runs[0].details?.timeStepOption ?? ''} ${formatNumber(value)}`.trim();
  return `${value === metric(analysed, 'fastestTried') ? 'over ' : ''}${formatNumber(value)}`;
}

function waveOf(analysed: Analysed): string {
  const parts = ['kx', 'ky', 'kz'].flatMap((name) => metric(analysed, name) ?? []);
  return parts.map((part) => formatNumber(part)).join(', ');
}

function summaryTable(all: readonly Analysed[]): Table {
  return tableOf(all, [
    ['solver', 'name', ({ label }) => label],
    ['velocity', 'name', ({ result }) => [result.parameters?.velocity ?? []].flat().join(', ')],
    ['spectral radius', 'number', (one) => metric(one, 'spectralRadius')?.toFixed(7)],
    ['flow', 'name', (one) => (metric(one, 'stable') ? 'stable' : { text: 'unstable', verdict: 'diverged' })],
    ['at k', 'name', waveOf],
    ['k tried', 'name', ({ result }) => (result.parameters?.wavevector ? '' : `n pi/${result.runs[0].resolution}`)],
    ...Object.entries(LIMITS).map(
      ([name, words]): Column<Analysed> => [words, 'number', (one) => formatLimit(one, name, metric(one, name))],
    ),
  ]);
}

function limitTable(all: readonly Analysed[], name: string): Table {
  const found = all.flatMap((one) => curvesOf(one, name).map((curve) => ({ one, curve })));
  const taus = distinct(found.flatMap(({ curve }) => curve.positions)).sort((a, b) => a - b);
  return tableOf(taus, [
    ['tau', 'number', (tau) => String(Number(tau.toPrecision(8)))],
    ...found.map(
      ({ one, curve: { positions, values } }): Column<number> => [
        one.label,
        'number',
        (tau) => formatLimit(one, name, values[positions.indexOf(tau)]),
      ],
    ),
  ]);
}

function dispersionTable(all: readonly Analysed[], name: string): Table {
  const rows = all.flatMap((one) => curvesOf(one, name).map((curve) => ({ label: one.label, curve })));
  const at = ({ positions, values }: Curve, cells: number): number | undefined =>
    values[positions.findIndex((k) => Math.abs(k - (2 * Math.PI) / cells) < 1e-9)];
  return tableOf(rows, [
    ['solver', 'name', ({ label }) => label],
    ['direction', 'number', ({ curve }) => angleOf(curve)],
    ['long waves', 'number', ({ curve }) => formatCoefficient(curve.values[0])],
    ...WAVELENGTHS.map(
      (cells): Column<(typeof rows)[number]> => [
        `${cells} cells`,
        'number',
        ({ curve }) => formatCoefficient(at(curve, cells)),
      ],
    ),
  ]);
}

export function stabilityTables(results: readonly Result[]): TitledTable[] {
  const all = analysedOf(results);
  return [
    { title: 'Linear stability of a uniform flow, in lattice units', table: summaryTable(all) },
    ...Object.entries(LIMITS).map(([name, words]) => ({
      title: `The ${words} against tau`,
      table: limitTable(all, name),
    })),
    ...Object.entries(COEFFICIENTS).map(([name, words]) => ({
      title: `The ${words} against direction and wavelength`,
      table: dispersionTable(all, name),
    })),
  ].filter(({ table }) => table.rows.length > 0);
}
