/** What moved since the baseline. */
import { labelled } from '../../groups.js';
import { markup } from '../../markup.js';
import { regressionTable } from '../../tables/checks.js';
import { type Section, table } from '../parts.js';

export const baseline: Section = {
  title: 'Baseline',
  render({ results }) {
    const regressions = regressionTable(labelled(results));
    return regressions && markup`<p>${regressions.summary}</p>${table(regressions.table)}`;
  },
};
