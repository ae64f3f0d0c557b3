/** How numbers and parts of a result read, the same in every report. */
import { type Check, type Convergence, type Result, type Results, VERDICTS } from './results.js';

export function formatNumber(value: number | null | undefined): string {
  if (value === null || value === undefined) return '-';
  const size = Math.abs(value);
  return size !== 0 && (size < 0.01 || size >= 1e5)
    ? value.toExponential(2)
    : String(Number(value.toPrecision(size >= 100 ? 6 : 4)));
}

export const formatError = (value: number | undefined): string => value?.toExponential(2) ?? '-';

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

/** The order between the two finest levels. */
export function formatOrder(convergence: Convergence | undefined): string {
  return convergence?.status === 'exact' ? 'exact' : (convergence?.pairs.at(-1)?.toFixed(2) ?? '-');
}

export function formatBounds({ min, max }: Pick<Check, 'min' | 'max'>): string {
  if (min !== undefined && max !== undefined) return `${formatNumber(min)} to ${formatNumber(max)}`;
  if (min !== undefined) return `>= ${formatNumber(min)}`;
  return max === undefined ? '-' : `<= ${formatNumber(max)}`;
}

/** Arguments as a POSIX shell would read them back. */
export function formatCommand(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

/** The case's id, with the parameters that tell this result from others of the same case in the document. */
export function caseLabel(result: Result, all: readonly Result[]): string {
  const siblings = all.filter((other) => other.case === result.case);
  const differing = Object.entries(result.parameters ?? {}).filter(([name, value]) =>
    siblings.some((other) => String(other.parameters?.[name]) !== String(value)),
  );
  return [result.case, ...differing.map(([name, value]) => `${name}=${value}`)].join(' ');
}

export const headlineError = ({ runs, headline = '' }: Result): number | undefined => runs.at(-1)?.metrics[headline];

export function totalSeconds({ runs }: Result): number | undefined {
  return runs.some(({ seconds }) => seconds !== undefined)
    ? runs.reduce((total, { seconds = 0 }) => total + seconds, 0)
    : undefined;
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
