/** The flags that say where a command's answer goes. */
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { REPORT_FORMATS, type ReportFormat, type ReportName } from '../../reports/formats.js';
import type { Results } from '../../reports/results.js';
import { assertCanWrite, writeAtomically } from '../atomic-write.js';
import { UsageError } from '../usage-error.js';

export interface OutputFlags extends Readonly<Partial<Record<ReportName, string>>> {
  /** True if the flag has no value, which means standard output. */
  readonly json?: string | true;
  readonly vti?: string;
}

export const STANDARD_OUTPUT = '-';

export function addJsonFlag(command: Command): Command {
  return command.option(
    '--json [file]',
    'write the answer as JSON; "-" or no file is standard output, which then holds nothing else',
  );
}

/** For commands that run solvers: fields are written as the runs end, and are not in the document. */
export function addFieldsFlag(command: Command): Command {
  return command.option('--vti <folder>', 'write the final fields of each finest run for ParaView');
}

/** For every command whose answer is a result document. */
export function addOutputFlags(command: Command): Command {
  addJsonFlag(command);
  for (const [name, format] of Object.entries(REPORT_FORMATS)) {
    const place = 'file' in format ? '<file>' : '<folder>';
    command.option(`--${name} ${place}`, `write ${format.summary}`);
  }
  return command;
}

const jsonTarget = ({ json }: OutputFlags): string | undefined => (json === true ? STANDARD_OUTPUT : json);

function targetsOf(flags: OutputFlags): { flag: string; target: string; format?: ReportFormat }[] {
  const all = [
    { flag: '--json', target: jsonTarget(flags) },
    ...Object.entries(REPORT_FORMATS).map(([name, format]) => ({
      flag: `--${name}`,
      target: flags[name as ReportName],
      format,
    })),
  ];
  return all.flatMap(({ target, ...rest }) => (target === undefined ? [] : { ...rest, target }));
}

/** Refuses what cannot be the path that a flag writes to, such as the next flag. */
function assertTarget(flag: string, target: string, kind: 'file' | 'folder'): void {
  if (target === '' || target.startsWith('--') || (kind === 'folder' && target === STANDARD_OUTPUT))
    throw new UsageError(`${flag} needs a ${kind}, not "${target}"`);
  if (target !== STANDARD_OUTPUT) assertCanWrite(kind === 'folder' ? join(target, '.any') : target);
}

/** So that a long run is not lost to a mistyped path. No report may replace another, or one of the `inputs`. */
export function assertWritable(flags: OutputFlags, inputs: readonly string[] = []): void {
  if (flags.vti !== undefined) assertTarget('--vti', flags.vti, 'folder');
  const taken = new Map<string, string>();
  for (const { flag, target, format } of targetsOf(flags)) {
    assertTarget(flag, target, format && 'files' in format ? 'folder' : 'file');
    const place = target === STANDARD_OUTPUT ? 'standard output' : resolve(target);
    if (taken.has(place)) throw new UsageError(`${taken.get(place)} and ${flag} cannot both write to ${place}`);
    if (format && inputs.some((input) => resolve(input) === place))
      throw new UsageError(`${flag} would overwrite the input ${target}`);
    taken.set(place, flag);
  }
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

/** Prints the text, unless something else goes to standard output, and writes the JSON if it was asked for. */
export async function answer(flags: OutputFlags, value: unknown, text: () => string | Promise<string>): Promise<void> {
  const target = jsonTarget(flags);
  if (targetsOf(flags).every((other) => other.target !== STANDARD_OUTPUT)) process.stdout.write(await text());
  if (target !== undefined) emit(target, toJson(value));
}

async function writeReports(document: Results, flags: OutputFlags): Promise<void> {
  for (const { flag, target, format } of targetsOf(flags)) {
    if (!format) continue;
    if ('file' in format) {
      emit(target, await format.file(document));
      continue;
    }
    const files = Object.entries(await format.files(document));
    if (files.length === 0) process.stderr.write(`note: these results give ${flag} nothing to write\n`);
    for (const [name, content] of files) writeAtomically(join(target, name), content);
  }
}

/** Shows and writes a result document, and sets the exit status from it. */
export async function publish(document: Results, flags: OutputFlags): Promise<void> {
  assertWritable(flags);
  await answer(flags, document, async () =>
    (await import('../../reports/terminal/render.js')).renderTerminal(document, terminalStyle()),
  );
  await writeReports(document, flags);
  const status = (await import('../document.js')).exitStatusOf(document);
  const [first] = document.results;
  if (status === 2)
    throw new UsageError(
      `nothing to run${first ? `: ${first.solver} does not support ${first.case}: ${first.reason}` : ''}`,
    );
  process.exitCode = status;
}
