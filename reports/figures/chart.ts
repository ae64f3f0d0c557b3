/** Series on a pair of axes. */
import * as Plot from '@observablehq/plot';
import { markup } from '../markup.js';
import { type AxisKind, axisMarks, axisOf, canPlace, scaleOf, titleOf } from './axes.js';
import { centredText, type Drawing, uprightText } from './figure.js';
import { drawPlot } from './plot.js';
import { simplified } from './simplify.js';
import { PANEL, type Pen, pixels } from './theme.js';

export type Point = readonly [number, number];

export interface Series {
  /** Its entry in the legend, if it has one. */
  readonly label?: string;
  readonly pen: Pen;
  readonly points: readonly Point[];
  /** The points that carry the pen's shape. Default: all. */
  readonly marked?: readonly Point[];
}

export interface Chart {
  /** With no title the ticks have no labels either, for a chart that shares the axis of the one below it. */
  readonly x: { readonly title?: string; readonly kind: AxisKind; readonly extent?: readonly number[] };
  readonly y: { readonly title: string; readonly kind: AxisKind };
  readonly series: readonly Series[];
  /** Drawn beneath the series, and within their range of x. */
  readonly guides?: readonly Series[];
  readonly marks?: Plot.Markish;
  readonly height?: number;
}

/** One path for a whole series, cut down to what the eye can resolve: a report may hold thousands. */
function seriesMark({ pen, points, marked = points }: Series, placed: (point: Point) => boolean): Plot.RenderFunction {
  return (_index, { x, y }, _values, _dimensions, { document }) => {
    const onPage = (point: Point): Point => [pixels(x?.(point[0])), pixels(y?.(point[1]))];
    const element = (name: string, attributes: Record<string, string | number | undefined>): SVGElement => {
      const created = document.createElementNS('http://www.w3.org/2000/svg', name);
      for (const [key, value] of Object.entries(attributes))
        if (value !== undefined) created.setAttribute(key, `${value}`);
      return created;
    };
    const group = element('g', {
      fill: 'none',
      stroke: pen.colour,
      'stroke-width': pen.width,

      'stroke-linejoin': 'round',
    });
    const line = simplified(points.filter(placed).map(onPage));
    if (line.length > 1) group.append(element('path', { d: `M${line.join(' ')}`, 'stroke-dasharray': pen.dash }));
    for (const point of pen.shape ? marked.filter(placed) : [])
      group.append(element('path', { transform: `translate(${onPage(point)})`, d: pen.shape }));
    return group;
  };
}

/** A point that an axis cannot hold, such as 0 on a logarithmic one, is left out. */
export function chart({ x, y, series, guides = [], marks, height = PANEL.height }: Chart): Drawing {
  const placed = (point: Point): boolean => canPlace(x.kind, point[0]) && canPlace(y.kind, point[1]);
  const valuesOf = (some: readonly Series[], part: 0 | 1): number[] =>
    some.flatMap(({ points }) => points.filter(placed).map((point) => point[part]));
  const across = axisOf(x.kind, x.extent?.filter((value) => canPlace(x.kind, value)) ?? valuesOf(series, 0), 0.02, 5);
  const up = axisOf(y.kind, valuesOf([...series, ...guides], 1), 0.07, height < 0.6 * PANEL.height ? 3 : 5);
  const { width, left, right, top } = PANEL;
  const bottom = x.title === undefined ? 0 : PANEL.bottom;
  const plot = drawPlot({
    width,
    height,
    marginLeft: left,
    marginRight: right,
    marginTop: top,
    marginBottom: bottom,
    x: scaleOf(across),
    y: scaleOf(up),
    marks: [
      Plot.gridY({ ticks: up.ticks, strokeOpacity: 0.09 }),
      axisMarks('x', across, { labelled: x.title !== undefined }),
      axisMarks('y', up),
      ...[...guides, ...series].map((one) => seriesMark(one, placed)),
      marks,
      Plot.frame({ strokeWidth: 0.8 }),
    ],
  });
  const titles = [
    x.title !== undefined &&
      centredText((left + width - right) / 2, height - 8, titleOf(across, x.title, width - left)),
    uprightText(13, (top + height - bottom) / 2, titleOf(up, y.title, height)),
  ];
  return { width, height, content: markup`${plot}${titles}` };
}
