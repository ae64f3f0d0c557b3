/** The flags that say how to read a user's file. */
import type { Command } from 'commander';
import { parseAssignments, parseNumber } from '../settings.js';
import { repeatable } from './selection-flags.js';

export interface FileFlags {
  readonly columns?: string[];
  readonly zone?: string;
  readonly expect?: string;
}

export function addFileFlags(command: Command, columns: string): Command {
  return command
    .addOption(
      repeatable(
        '--columns <key=column,...>',
        `${columns}. A column is a name, a number from 1, or a formula such as 1-y`,
      ),
    )
    .option('--zone <n|title>', 'which zone of a file that holds several');
}

/** A comma parts two entries only before a key, since a column's name may hold one. */
export const assignmentsOf = (flag: string, texts: readonly string[] = []): Record<string, string> =>
  parseAssignments(
    flag,
    texts.flatMap((text) => text.split(/,(?=\s*[\w.]+\s*=)/)),
  );

export const numberFlag = (flag: string, text: string | undefined): number | undefined =>
  text === undefined ? undefined : parseNumber(flag, text);
