/** What `bench` measured. */
import { speedFigures } from '../../figures/speed.js';
import { ofKind } from '../../groups.js';
import { markup } from '../../markup.js';
import { benchTable } from '../../tables/levels.js';
import { figures, resultDetails, type Section, table } from '../parts.js';

export const speed: Section = {
  title: 'Speed',
  render(page) {
    const results = ofKind(page.results, 'bench');
    if (results.length === 0) return undefined;
    return markup`${figures(page, 'bench', speedFigures(results))}${table(benchTable(results))}${results.map((result) => resultDetails(page, result))}`;
  },
};
