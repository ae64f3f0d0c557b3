import { UsageError } from './usage-error.js';

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? table[i - 2][j - 2] + 1 : i + j;
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swap,
      );
    }
  }
  return table[a.length][b.length];
}

/** The field's symbols for names that are spelt out here. */
const SYMBOLS: Readonly<Record<string, string>> = {
  nu: 'viscosity',
  re: 'reynolds',
  ra: 'rayleigh',
  pr: 'prandtl',
  rho: 'density',
  t: 'time',
  ma: 'mach',
};

export function closest(given: string, known: readonly string[]): string | undefined {
  const typed = given.toLowerCase().slice(0, 100);
  if (known.includes(SYMBOLS[typed])) return SYMBOLS[typed];
  const [best] = known
    .map((name) => ({ name, distance: editDistance(typed, name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  if (best && best.distance <= Math.max(1, Math.floor(best.name.length / 3))) return best.name;
  return typed.length >= 3 ? known.find((name) => name.toLowerCase().includes(typed)) : undefined;
}

/** `what` is such as "solver" or "option of bgk". */
export function unknownName(what: string, given: string, known: readonly string[]): UsageError {
  const guess = closest(given, known);
  const choices = known.length > 0 ? `The choices are ${known.join(', ')}.` : 'There are none.';
  return new UsageError(`unknown ${what}: "${given}"${guess ? `; did you mean "${guess}"?` : `. ${choices}`}`);
}
