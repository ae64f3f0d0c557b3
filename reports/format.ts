/** How numbers and parts of a result read, the same in every report. */
import {
  type Check,
  type Convergence,
  type Diagnosis,
  type Result,
  type Results,
  type Run,
  VERDICTS,
} from './results.js';

/** Drops a terminal's colour codes, and replaces what XML forbids or what would reorder the text around it. */
export function plainText(text: string): string {
  return text
    .replace(/\p{Cc}(?<![\t\n\r])\[[\d;]*m/gu, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu, (code) =>
      code === '\t' ? ' ' : '\ufffd',
    );
}

export const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : text;

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function formatNumber(value: number | null | undefined): string {
  if (value === null || value === undefined) return '-';
  const size = Math.abs(value);
  return size !== 0 && (size < 0.01 || size >= 1e5)
    ? value.toExponential(2)
    : String(Number(value.toPrecision(size >= 100 ? 6 : 4)));
}

export const formatError = (value: number | undefined): string => value?.toExponential(2) ?? '-';

/** Any other metric that is refined is an error, which tends to 0; `value` is a quantity that tends to a limit. */
export const isError = (metric: string): boolean => metric !== 'value';

/** The levels of a quantity differ only in their later digits. */
export function formatRefined(metric: string, value: number | undefined): string {
  return isError(metric) || value === undefined ? formatError(value) : String(Number(value.toPrecision(7)));
}

export function formatSeconds(seconds: number | null | undefined): string {
  if (seconds === null || seconds === undefined) return '-';
  const [size, unit] =
    seconds < 1
      ? [seconds * 1000, 'ms']
      : seconds < 180
        ? [seconds, 's']
        : seconds < 7200
          ? [seconds / 60, 'min']
          : [seconds / 3600, 'h'];
  return `${Number(size.toPrecision(size < 10 ? 2 : 3))} ${unit}`;
}

export const formatSlope = (order: number | null | undefined): string =>
  order?.toFixed(2).replace(/^-(?=0\.00)/, '') ?? '-';

/** The order between the two finest levels. */
export function formatOrder(convergence: Convergence | undefined): string {
  return convergence?.status === 'exact' ? 'exact' : formatSlope(convergence?.pairs.at(-1));
}

export function formatBounds({ min, max }: Pick<Check, 'min' | 'max'>): string {
  if (min !== undefined && max !== undefined) return `${formatNumber(min)} to ${formatNumber(max)}`;
  if (min !== undefined) return `>= ${formatNumber(min)}`;
  return max === undefined ? '-' : `<= ${formatNumber(max)}`;
}

/** The order between a level and the one before it. The pairs end at the finest level. */
export function orderAt({ runs, convergence }: Result, metric: string, level: number): number | undefined {
  const pairs = convergence[metric]?.pairs ?? [];
  return pairs[level - runs.length + pairs.length];
}

/** From a baseline's value to the new one: a difference for an order, a percentage for an error. */
export function formatChange({ name, value, target }: Check): string {
  if (value === null || target === undefined) return '-';
  const relative = target !== 0 && !/\border\b/.test(name);
  const change = relative ? (100 * (value - target)) / Math.abs(target) : value - target;
  const size = target === 0 ? formatNumber(Math.abs(change)) : Math.abs(change).toFixed(relative ? 1 : 2);
  return Number(size) === 0 ? 'none' : `${change > 0 ? '+' : '-'}${size}${relative ? '%' : ''}`;
}

const rounded = (value: unknown): string => String(typeof value === 'number' ? Number(value.toPrecision(6)) : value);

export function formatSettings(settings: Result['parameters'] = {}): string {
  return Object.entries(settings)
    .map(([name, value]) => `${name}=${rounded(value)}`)
    .join(' ');
}

export function formatDiagnosis({ quantity, measured, expected, hint }: Diagnosis): string {
  const figures = Object.entries({ measured, expected }).flatMap(([name, value]) =>
    value === undefined ? [] : `${name} ${formatNumber(value)}`,
  );
  return `${quantity}${figures.length > 0 ? ` (${figures.join(', ')})` : ''}: ${hint}`;
}

/** Arguments as a POSIX shell would read them back. */
export function formatCommand(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

interface Posed {
  readonly case: string;
  readonly parameters?: Readonly<Record<string, unknown>>;
}

/** The case's id, with the parameters that tell this result from others of the same case in the document. */
export function caseLabel(result: Posed, all: readonly Posed[]): string {
  const siblings = all.filter((other) => other.case === result.case);
  const differing = Object.entries(result.parameters ?? {}).filter(([name, value]) =>
    siblings.some((other) => String(other.parameters?.[name]) !== String(value)),
  );
  const settings = differing.map(([name, value]) => {
    const isTold = siblings.every(
      ({ parameters }) => parameters?.[name] === value || rounded(parameters?.[name]) !== rounded(value),
    );
    return `${name}=${isTold ? rounded(value) : value}`;
  });
  return [result.case, ...settings].join(' ');
}

/** A document from another program may name no headline: then the first metric with an order stands in. */
export const headlineOf = ({ headline, convergence }: Result): string => headline ?? Object.keys(convergence)[0] ?? '';

export function metricOf(run: Run | undefined, metric: string): number | undefined {
  return run && Object.hasOwn(run.metrics, metric) ? run.metrics[metric] : undefined;
}

export const headlineError = (result: Result): number | undefined => metricOf(result.runs.at(-1), headlineOf(result));

export function totalSeconds({ runs }: Result): number | undefined {
  return runs.some(({ seconds }) => seconds !== undefined)
    ? runs.reduce((total, { seconds = 0 }) => total + seconds, 0)
    : undefined;
}

/** Such as "verify, shard 2/4": a part must not pass for the whole. */
export function formatScope({ command, shard }: Results): string {
  return [command, shard && `shard ${shard.index}/${shard.count}`].filter(Boolean).join(', ');
}

/** Such as "37 pass, 1 fail". */
export function formatTally({ results }: Pick<Results, 'results'>): string {
  const counts = VERDICTS.map(
    (verdict) => [results.filter((result) => result.verdict === verdict).length, verdict] as const,
  );
  return (
    counts
      .filter(([count]) => count > 0)
      .map((count) => count.join(' '))
      .join(', ') || 'no results'
  );
}

/** Names the first `most`, and counts the rest. */
export function formatList(names: readonly string[], most: number): string {
  return names.length > most + 1
    ? `${names.slice(0, most).join(', ')} and ${names.length - most} more`
    : names.join(', ');
}

/** What a suite did not run, in a sentence; empty if it ran everything. */
export function formatLeftOut({ leftOut = [] }: Results, most: number): string {
  if (leftOut.length === 0) return '';
  const names = leftOut.map(({ solver, case: id, parameters }) =>
    `${solver} on ${id} ${formatSettings(parameters)}`.trim(),
  );
  const seconds = leftOut.reduce((total, pairing) => total + pairing.seconds, 0);
  return `Too costly for this suite (about ${formatSeconds(seconds)} in all), and run only when named with --solver or --case: ${formatList(names, most)}`;
}
