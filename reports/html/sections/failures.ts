/** What went wrong, why, and how to see it again. */
import { labelled } from '../../groups.js';
import { markup } from '../../markup.js';
import { isFailure } from '../../results.js';
import { badge, explanationOf, replayOf, type Section } from '../parts.js';

export const failures: Section = {
  title: 'Failures',
  render(page) {
    const cards = labelled(page.results)
      .filter(({ result }) => isFailure(result.verdict))
      .map(
        ({
          label,
          result,
        }) => markup`<article class="failure"><h3>${badge(result.verdict)} <a href="#${page.anchorOf(result)}">${result.solver} on ${label}</a></h3>
          ${explanationOf(result)}${replayOf(result)}</article>\n`,
      );
    return cards.length > 0 ? markup`${cards}` : undefined;
  },
};
