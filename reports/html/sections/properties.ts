/** The conservation, symmetry and moment properties of each solver. */
import { failuresFirst, ofKind } from '../../groups.js';
import { markup } from '../../markup.js';
import { propertyTable } from '../../tables/verdicts.js';
import { resultDetails, type Section, table } from '../parts.js';

export const properties: Section = {
  title: 'Properties',
  render(page) {
    const results = failuresFirst(ofKind(page.results, 'properties'), (result) => [result]);
    if (results.length === 0) return undefined;
    return markup`${table(propertyTable(results))}${results.map((result) => resultDetails(page, result, results.length === 1))}`;
  },
};
