/** Each case: its reference, its figures, its solvers side by side, and each result in full. */
import { caseFigures } from '../../figures/index.js';
import { formatSettings, formatTally } from '../../format.js';
import { type CaseGroup, distinct, failuresFirst, groupByCase, ofKind } from '../../groups.js';
import { LATEX_PREAMBLE, latexTables } from '../../latex.js';
import { type Markup, markup } from '../../markup.js';
import { solverTable } from '../../tables/verdicts.js';
import { facts, figures, type Page, resultDetails, type Section, saveButton, table } from '../parts.js';

function caseOf(page: Page, group: CaseGroup, alone: boolean): Markup {
  const { label, results } = group;
  const references = results.flatMap(({ reference }) => reference ?? []);
  const ordered = failuresFirst(results, (result) => [result]);
  const latex = latexTables(group);
  const source = markup`<template>${[LATEX_PREAMBLE, ...latex].join('\n')}</template>`;
  return markup`<article class="case" id="${page.anchorOf(label)}"><h3>${label} <span class="quiet">${formatTally(group)}</span></h3>
    ${facts({
      Parameters: formatSettings(results[0].parameters),
      Reference: distinct(references.map(({ kind, citation }) => `${citation} (${kind})`)).join('; '),
      Uncertainty: distinct(references.map(({ uncertainty }) => uncertainty)).join('; '),
    })}
    ${figures(page, label, caseFigures(results))}
    ${table(solverTable(ordered, alone ? page.comparison : undefined))}
    ${latex.length > 0 && markup`<div class="savable">${source}${saveButton(`${page.fileName(label, 'orders')}.tex`, 'Save the order table as LaTeX')}</div>`}
    ${ordered.map((result) => resultDetails(page, result, results.length === 1))}</article>\n`;
}

export const cases: Section = {
  title: 'Cases',
  render(page) {
    const groups = groupByCase(ofKind(page.results, 'flow'));
    return groups.length > 0 ? markup`${groups.map((group) => caseOf(page, group, groups.length === 1))}` : undefined;
  },
};
