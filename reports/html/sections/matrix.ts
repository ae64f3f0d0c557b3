/** The verdict of each solver on each case, with its observed order. */
import { formatError, headlineError, shorten } from '../../format.js';
import { groupByCase, ofKind } from '../../groups.js';
import { type Markup, markup } from '../../markup.js';
import { type Result, VERDICTS } from '../../results.js';
import { BLANK, VERDICT_SIGNS } from '../../tables/table.js';
import { gatedOrder, hasUngatedOrder, UNGATED_ORDER } from '../../tables/verdicts.js';
import { type MatrixBlock, matrixBlocks } from '../matrix-blocks.js';
import { badge, type Page, type Section } from '../parts.js';

/** Names are turned upright once they would take more characters than this across the page. */
const MOST_ACROSS = 90;
const NARROWEST_COLUMN = 8;

function cellOf(page: Page, result: Result): Markup {
  const [order, error] = [gatedOrder(result), headlineError(result)];
  const tip = [
    `${result.solver}: ${result.verdict}`,
    error !== undefined && `error ${formatError(error)}`,
    result.reason && shorten(result.reason, 200),
  ];
  return markup`<a class="${result.verdict}" href="#${page.anchorOf(result)}" title="${tip.filter(Boolean).join('\n')}">${VERDICT_SIGNS[result.verdict]}${order !== BLANK && ` ${order}`}</a>`;
}

function blockOf(page: Page, { solvers, cases }: MatrixBlock): Markup {
  const parts = solvers.map((solver) => shorten(solver, 60).split(/:(.*)/s, 2));
  const across = parts.reduce(
    (total, lines) => total + Math.max(NARROWEST_COLUMN, ...lines.map(({ length }) => length)),
    0,
  );
  const head = parts.map(
    ([id, options]) => markup`<th scope="col"><span>${id}${options && markup`<small>${options}</small>`}</span></th>`,
  );
  const rows = cases.map(({ label, results }) => {
    const cells = solvers.map(
      (solver) =>
        markup`<td>${results.filter((result) => result.solver === solver).map((result) => cellOf(page, result))}</td>`,
    );
    return markup`<tr><th scope="row"><a href="#${page.anchorOf(label)}">${label}</a></th>${cells}</tr>\n`;
  });
  return markup`<div class="scroll"><table class="matrix${across > MOST_ACROSS && ' upright'}"><thead><tr><td></td>${head}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

export const matrix: Section = {
  title: 'Verdicts',
  render(page) {
    const flows = ofKind(page.results, 'flow');
    if (flows.length < 2) return undefined;
    const key = VERDICTS.filter((verdict) => flows.some((result) => result.verdict === verdict)).map(
      (verdict) => markup`${badge(verdict)} `,
    );
    return markup`<div class="blocks">${matrixBlocks(groupByCase(flows)).map((block) => blockOf(page, block))}</div>
      <p class="quiet key">${key} A number is the observed order; “exact” is an error at round-off. ${hasUngatedOrder(flows) && UNGATED_ORDER}</p>`;
  },
};
