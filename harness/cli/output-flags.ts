/** The flags that say where a command's answer goes. */
import type { Command } from 'commander';
import type { Results } from '../../reports/results.js';
import { assertCanWrite, writeAtomically } from '../atomic-write.js';
import { UsageError } from '../usage-error.js';

export interface OutputFlags {
  /** True if the flag has no value, which means standard output. */
  readonly json?: string | true;
}

export const STANDARD_OUTPUT = '-';

export function addJsonFlag(command: Command): Command {
  return command.option(
    '--json [file]',
    'write the answer as JSON; "-" or no file is standard output, which then holds nothing else',
  );
}

export const addOutputFlags = addJsonFlag;

const jsonTarget = ({ json }: OutputFlags): string | undefined => (json === true ? STANDARD_OUTPUT : json);

/** So that a long run is not lost to a mistyped path. */
export function assertWritable(flags: OutputFlags): void {
  const target = jsonTarget(flags);
  if (target !== undefined && target !== STANDARD_OUTPUT) assertCanWrite(target);
}

export function emit(target: string, content: string): void {
  if (target === STANDARD_OUTPUT) process.stdout.write(content);
  else writeAtomically(target, content);
}

/** Indented, but with each list of numbers on one line. */
export function toJson(value: unknown): string {
  const text = JSON.stringify(value, null, 2).replace(/\[\n[\s\d,.e+-]+\]/g, (list) =>
    list.replace(/\s+/g, '').replaceAll(',', ', '),
  );
  return `${text}\n`;
}

export function terminalStyle(): { colour: boolean } {
  return { colour: Boolean(process.stdout.isTTY && process.stdout.hasColors()) };
}

/** Prints the text, unless JSON goes to standard output, and writes the JSON if it was asked for. */
export async function answer(flags: OutputFlags, value: unknown, text: () => string | Promise<string>): Promise<void> {
  const target = jsonTarget(flags);
  if (target !== STANDARD_OUTPUT) process.stdout.write(await text());
  if (target !== undefined) emit(target, toJson(value));
}

/** Shows and writes a result document, and sets the exit status from it. */
export async function publish(document: Results, flags: OutputFlags): Promise<void> {
  await answer(flags, document, async () =>
    (await import('../../reports/terminal/render.js')).renderTerminal(document, terminalStyle()),
  );
  const status = (await import('../document.js')).exitStatusOf(document);
  const [first] = document.results;
  if (status === 2)
    throw new UsageError(
      `nothing to run${first ? `: ${first.solver} does not support ${first.case}: ${first.reason}` : ''}`,
    );
  process.exitCode = status;
}
