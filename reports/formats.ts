/** The report formats. Each is a flag of the same name. The plotting library is loaded only when a figure is drawn. */
import type { Results } from './results.js';

export type ReportFormat = { readonly summary: string } & (
  | { readonly file: (document: Results) => Promise<string> }
  | { readonly files: (document: Results) => Promise<Record<string, string>> }
);

/** The whole report as one HTML file that works offline. */
export async function renderHtml(document: Results): Promise<string> {
  return (await import('./html/page.js')).htmlPage(document);
}

/** Each figure of the report as an SVG file, by the file's name. */
export async function renderSvgFigures(document: Results): Promise<Record<string, string>> {
  return (await import('./figures/index.js')).svgFiles(document);
}

export const REPORT_FORMATS = {
  html: { summary: 'a report with figures, as one file that works offline', file: renderHtml },
  markdown: {
    summary: 'a summary for a pull request or a CI job',
    file: async (document) => (await import('./markdown.js')).renderMarkdown(document),
  },
  junit: {
    summary: 'JUnit XML for a CI server',
    file: async (document) => (await import('./junit.js')).renderJunit(document),
  },
  csv: {
    summary: 'every metric and check, one a row',
    file: async (document) => (await import('./csv.js')).renderCsv(document),
  },
  latex: {
    summary: 'the order tables as LaTeX',
    file: async (document) => (await import('./latex.js')).renderLatex(document),
  },
  svg: { summary: 'each figure of the HTML report as an SVG file', files: renderSvgFigures },
} satisfies Record<string, ReportFormat>;

export type ReportName = keyof typeof REPORT_FORMATS;
