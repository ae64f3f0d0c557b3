/** The papers, and what became of each claim. */
import { markup } from '../../markup.js';
import { isFailure } from '../../results.js';
import { claimTable, groupByPaper, paperTable } from '../../tables/claims.js';
import { replayOf, type Section, table } from '../parts.js';

const MOST_UNFOLDED = 3;

export const papers: Section = {
  title: 'Papers',
  render(page) {
    const all = groupByPaper(page.results);
    if (all.length === 0) return undefined;
    const each = all.map((paper) => {
      const open = all.length <= MOST_UNFOLDED || paper.results.some(({ verdict }) => isFailure(verdict));
      const replays = paper.results.map(
        (result) => markup`<div id="${page.anchorOf(result)}">${replayOf(result)}</div>`,
      );
      return markup`<details class="printed"${open && markup` open`}><summary><b>${paper.id}</b> <span class="quiet">claims</span></summary>
        <div class="inside">${table(claimTable(paper))}${replays}</div></details>\n`;
    });
    return markup`${table(paperTable(all))}
      <p class="quiet">A cross-check is a figure from an independent recomputation, not one that the paper prints.</p>${each}`;
  },
};
