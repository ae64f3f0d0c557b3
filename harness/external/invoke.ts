/** One run of a command: its folder, its arguments, and the files that this run and no other wrote. */
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Problem } from '../../references/problem.js';
import type { SettingValues } from '../../references/settings.js';
import { formatCommand } from '../../reports/format.js';
import type { PosedCase } from '../catalogue.js';
import type { CommandEntry } from '../config/config.js';
import { messageOf } from '../usage-error.js';
import { acquireLock } from './lock.js';
import { fill, fillArguments, outputsOf, placeholdersOf } from './placeholders.js';
import { problemAsData } from './problem-json.js';
import { type Ending, runProgram } from './run-program.js';

export interface Command {
  readonly entry: CommandEntry;
  /** The config's. */
  readonly folder: string;
  readonly launcher: readonly string[];
  readonly timeout: number;
}

export interface Invocation extends Command {
  readonly posed: PosedCase;
  readonly options: SettingValues;
  readonly problem: Problem;
  readonly resolution: number;
  readonly signal?: AbortSignal;
}

/** A launcher may start the program on another node, which shares the project's folder but not the temporary one. */
function makeFreshFolder({ launcher, folder, entry }: Command): string {
  const parent = launcher.length > 0 || entry.keep ? join(folder, '.boltzmark', 'runs') : tmpdir();
  mkdirSync(parent, { recursive: true });
  return mkdtempSync(join(parent, 'boltzmark-run-'));
}

/** Changes whenever the file is written. */
function stampOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.mtimeNs} ${stats.ctimeNs} ${stats.size}`;
}

function assertWritten(path: string, name: string, before?: string): void {
  const stamp = stampOf(path);
  if (stamp === undefined) throw new Error(`it wrote no ${name}`);
  if (stamp === before) throw new Error(`it did not write ${name}: the file there is from an earlier run`);
  if (!statSync(path).isFile()) throw new Error(`${name} is not a file`);
  if (statSync(path).size === 0) throw new Error(`${name} is empty`);
}

function failure(words: readonly string[], { how, tail }: Ending, cause?: unknown): Error {
  const summary = cause === undefined ? `the command ${how}` : `${messageOf(cause)} (the command ${how})`;
  const lines = [summary, `$ ${formatCommand(words)}`, tail];
  // The name tells a Divergence from an error.
  return Object.assign(new Error(lines.filter(Boolean).join('\n')), cause instanceof Error && { name: cause.name });
}

/** Runs the command and hands its files to `read`. A failure of either tells how the command ended and what it printed. */
export async function invoke<T>(invocation: Invocation, read: (paths: string[]) => T | Promise<T>): Promise<T> {
  const { entry, folder, launcher, timeout, posed, options, problem, resolution, signal } = invocation;
  const used = placeholdersOf(entry);
  const named = { ...posed.parameters, ...options, case: posed.id, n: resolution };
  const names = outputsOf(entry).map((name) => fill(name, named));
  const choosesItsPlace = !(entry.runIn === 'fresh' || entry.stdout || used.has('output') || used.has('folder'));
  const litter = choosesItsPlace ? [await acquireLock(folder, signal)] : [];
  try {
    const fresh = makeFreshFolder(invocation);
    if (!entry.keep) litter.push(fresh);
    const paths = names.map((name) => {
      if (choosesItsPlace) return resolve(folder, name);
      return resolve(fresh, name).startsWith(fresh) ? resolve(fresh, name) : join(fresh, basename(name));
    });
    if (!choosesItsPlace) for (const path of paths) mkdirSync(dirname(path), { recursive: true });
    const values = { ...named, output: paths[0], folder: fresh, problem: join(fresh, 'boltzmark-problem.json') };
    if (used.has('problem')) writeFileSync(values.problem, JSON.stringify(problemAsData(problem, resolution)));

    const own = fillArguments(entry.command, values, posed.parameters);
    // From the fresh folder, "./solver" still means the one beside the config.
    const located = (word: string): string =>
      entry.runIn === 'fresh' && /^\.\.?\//.test(word) ? resolve(folder, word) : word;
    const words = [...launcher, ...own.map(located)];
    const stamps = paths.map(stampOf);
    const ending = await runProgram({
      words,
      folder: entry.runIn === 'fresh' ? fresh : folder,
      env: Object.fromEntries(Object.entries(entry.env ?? {}).map(([name, text]) => [name, fill(text, values)])),
      timeout,
      saveAs: entry.stdout ? paths[0] : undefined,
      litter,
      signal,
    });
    if (!ending.succeeded) throw failure(words, ending);
    try {
      for (const [index, path] of paths.entries()) assertWritten(path, names[index], stamps[index]);
      return await read(paths);
    } catch (cause) {
      if (cause instanceof Error) cause.message = cause.message.replaceAll(`${fresh}/`, '');
      throw failure(words, ending, cause);
    }
  } finally {
    for (const path of litter) rmSync(path, { recursive: true, force: true });
  }
}
