/** Stability limits against tau, dispersion against wavenumber, and maps of growth. */
import { distinct } from '../groups.js';
import type { Picture, Result } from '../results.js';
import { type Analysed, analysedOf, angleOf, COEFFICIENTS, curvesOf, LIMITS, metric } from '../tables/stability.js';
import { canPlace, extentOf } from './axes.js';
import { chart, type Series } from './chart.js';
import { centredText, type Drawing, type Figure, moved, stack, uprightText } from './figure.js';
import { colourBar, colourMap, edgesOf, framed, heatMap } from './heat-map.js';
import { legend } from './legend.js';
import { isWhole } from './pictures.js';
import { GUIDE_PEN, PANEL, penOf } from './theme.js';

const DASHES = [undefined, '6 3', '1.5 2.5'];
/** Growth below this is round-off. */
const NEUTRAL = 1e-7;
const MAP = { left: PANEL.left, top: PANEL.top, width: PANEL.width - PANEL.left - PANEL.right, height: 170 };

/** On this axis a lattice and a finite-volume scheme of one viscosity lie together. */
const relaxationTimes = (one: Analysed, taus: readonly number[]): number[] =>
  taus.map((tau) => tau - (metric(one, 'inviscidTau') ?? 0));

function tauTitle(all: readonly Analysed[]): string {
  const onLattice = all.map((one) => metric(one, 'inviscidTau') === 0.5);
  return onLattice.every(Boolean) ? 'tau − 1/2' : onLattice.some(Boolean) ? 'tau, less 1/2 on a lattice' : 'tau';
}

function limitFigures(all: readonly Analysed[], name: string, words: string): Figure[] {
  const series = all.flatMap((one, index) =>
    curvesOf(one, name).map(({ positions, values }): Series => {
      const points = relaxationTimes(one, positions).map((time, place) => [time, values[place]] as const);
      return { label: one.label, pen: penOf(index), points };
    }),
  );
  if (!series.some(({ points }) => points.some(([time]) => canPlace('log', time)))) return [];
  const x = { title: tauTitle(all.filter((one) => curvesOf(one, name).length > 0)), kind: 'log' } as const;
  const drawing = stack([chart({ x, y: { title: words, kind: 'linear' }, series }), legend(series)]);
  return [{ name: words, caption: `The ${words} against tau, in lattice units. At 0 there is none.`, drawing }];
}

function dispersionFigures(all: readonly Analysed[], name: string, words: string): Figure[] {
  const found = all.flatMap((one, index) => curvesOf(one, name).map((curve) => ({ one, index, curve })));
  if (found.length === 0) return [];
  const angles = distinct(found.map(({ curve }) => angleOf(curve)));
  const dashOf = (angle: string): string | undefined => DASHES[angles.indexOf(angle) % DASHES.length];
  const series = found.map(({ one, index, curve }): Series => {
    const points = curve.positions.map((k, place) => [k, curve.values[place]] as const);
    return {
      label: angleOf(curve) === angles[0] ? one.label : undefined,
      pen: { ...penOf(index), dash: dashOf(angleOf(curve)) },
      points,
      marked: points.filter((_, place) => place % 8 === (7 * index) % 8),
    };
  });
  const drawing = stack([
    chart({ x: { title: 'wavenumber', kind: 'linear' }, y: { title: words, kind: 'linear' }, series }),
    legend(series),
    legend(angles.map((angle) => ({ label: angle, pen: { ...GUIDE_PEN, dash: dashOf(angle) } }))),
  ]);
  return [{ name: words, caption: `The ${words} against wavenumber, for waves at several angles to x.`, drawing }];
}

/** About 0, and set by the growth where there is any, so that strong damping cannot hide it. */
function growthRange({ values }: Picture): [number, number] {
  const [least, most] = extentOf(values.filter((value) => canPlace('linear', value)));
  const size = most > NEUTRAL ? most : Math.max(NEUTRAL, -least);
  return [-size, size];
}

function mapDrawing(picture: Picture, range: [number, number], [across, up, shade]: readonly string[]): Drawing {
  const colours = colourMap(range);
  const height = MAP.top + MAP.height + PANEL.bottom;
  const content = [
    heatMap(picture, colours, MAP),
    framed(MAP, PANEL.bottom, edgesOf(picture.x), edgesOf(picture.y)),
    centredText(MAP.left + MAP.width / 2, height - 6, across),
    uprightText(13, MAP.top + MAP.height / 2, up),
  ];
  const bar = colourBar(shade, colours, MAP.width);
  return stack([
    { width: PANEL.width, height, content },
    { ...bar, content: moved(MAP.left, 0, bar.content) },
  ]);
}

function waveMap({ label }: Analysed, picture: Picture): Figure[] {
  if (!isWhole(picture)) return [];
  const drawing = mapDrawing(picture, growthRange(picture), ['kx', 'ky', 'growth']);
  const caption = `${label}: the spectral radius less 1, for each wave in the flow given. Red grows and blue decays.`;
  return [{ name: `${label} waves`, caption, drawing }];
}

function speedMap(one: Analysed, given: Picture): Figure[] {
  const picture = { ...given, x: relaxationTimes(one, given.x).map(Math.log10) };
  if (!isWhole(picture)) return [];
  const titles = [`log10(${tauTitle([one])})`, 'speed', 'log10(growth)'];
  const drawing = mapDrawing(picture, [Math.log10(NEUTRAL), 0], titles);
  const caption = `${one.label}: the growth of the waves that limit the speed. The darkest region is stable.`;
  return [{ name: `${one.label} speeds`, caption, drawing }];
}

const mapFigures = (one: Analysed): Figure[] =>
  (one.result.runs[0].pictures ?? []).flatMap((picture) =>
    (picture.name === 'growthByWave' ? waveMap : speedMap)(one, picture),
  );

export function stabilityFigures(results: readonly Result[]): Figure[] {
  const all = analysedOf(results);
  return [
    ...Object.entries(LIMITS).flatMap(([name, words]) => limitFigures(all, name, words)),
    ...Object.entries(COEFFICIENTS).flatMap(([name, words]) => dispersionFigures(all, name, words)),
    ...all.flatMap(mapFigures),
  ];
}
