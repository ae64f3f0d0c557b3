/** Every figure of a document. A new kind is one file, and one entry here. */
import { groupByCase, ofKind } from '../groups.js';
import { markup, XML_DECLARATION } from '../markup.js';
import { namer } from '../names.js';
import type { Result, Results } from '../results.js';
import { convergenceFigures, costFigures } from './convergence.js';
import { curveFigures } from './curves.js';
import { type Figure, svgOf } from './figure.js';
import { pictureFigures } from './pictures.js';
import { speedFigures } from './speed.js';
import { stabilityFigures } from './stability.js';

const OF_A_CASE = [convergenceFigures, costFigures, curveFigures, pictureFigures];

/** `results` are of one case at one set of parameters. */
export const caseFigures = (results: readonly Result[]): Figure[] => OF_A_CASE.flatMap((draw) => draw(results));

/** Each figure as an SVG file, by the file's name. */
export function svgFiles({ results }: Results): Record<string, string> {
  const name = namer();
  const sets = [
    ...groupByCase(ofKind(results, 'flow')).map(({ label, results }) => ({ label, figures: caseFigures(results) })),
    { label: 'bench', figures: speedFigures(results) },
    { label: 'stability', figures: stabilityFigures(ofKind(results, 'stability')) },
  ];
  return Object.fromEntries(
    sets.flatMap(({ label, figures }) =>
      figures.map((figure) => [`${name(label, figure.name)}.svg`, markup`${XML_DECLARATION}${svgOf(figure)}\n`.source]),
    ),
  );
}
