/** What `stability` found. */
import { stabilityFigures } from '../../figures/stability.js';
import { ofKind } from '../../groups.js';
import { markup } from '../../markup.js';
import { stabilityTables } from '../../tables/stability.js';
import { figures, resultDetails, type Section, table } from '../parts.js';

export const stability: Section = {
  title: 'Stability',
  render(page) {
    const results = ofKind(page.results, 'stability');
    if (results.length === 0) return undefined;
    const [summary, ...others] = stabilityTables(results).map(
      (one) => markup`<h3>${one.title}</h3>${table(one.table)}`,
    );
    return markup`${summary}
      <p class="quiet">Stability here is necessary and not sufficient: boundaries, forces and gradients are left out.
      Unless stability was required, a pass says only that the analysis was made.</p>
      ${figures(page, 'stability', stabilityFigures(results))}${others}${results.map((result) => resultDetails(page, result))}`;
  },
};
