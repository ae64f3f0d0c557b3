/** Runs one program under limits of time and output, and keeps the tail of what it printed. */
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { gibibytes } from '../run/cost.js';
import { messageOf } from '../usage-error.js';
import { endGroup, spawnWatched } from './process-group.js';

export interface Program {
  readonly words: readonly string[];
  readonly folder: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Seconds. */
  readonly timeout: number;
  /** The file to save standard output in. */
  readonly saveAs?: string;
  /** Paths to remove if this thread dies first. */
  readonly litter?: readonly string[];
  readonly signal?: AbortSignal;
}

export interface Ending {
  readonly succeeded: boolean;
  /** Such as "exited with status 3". */
  readonly how: string;
  /** The last lines of standard error and standard output. */
  readonly tail: string;
}

const MOST_BYTES = 2 ** 29;
const TAIL = { bytes: 2000, lines: 8, columns: 200 };
/** A process that left the group may hold the pipes open for ever. */
const MILLISECONDS_TO_DRAIN = 500;

function lastLines(bytes: Buffer): string[] {
  return stripVTControlCharacters(bytes.toString())
    .split(/[\r\n]+/)
    .map((line) => line.replace(/\p{Cc}+/gu, ' ').trimEnd())
    .filter(Boolean)
    .slice(-TAIL.lines)
    .map((line) => (line.length > TAIL.columns ? `...${line.slice(-TAIL.columns)}` : line));
}

function whyNotStarted(error: NodeJS.ErrnoException, { words: [name], folder }: Program): string {
  if (error.code === 'EACCES') return `${name} is not executable`;
  if (error.code !== 'ENOENT') return messageOf(error);
  return name.includes('/')
    ? `there is no program ${name} in ${folder}, or its interpreter is missing`
    : `${name} is not on the PATH (a program in the config's folder is written ./${name})`;
}

/** Resolves when the program and its process group have gone. Rejects only if the signal is aborted. */
export async function runProgram(program: Program): Promise<Ending> {
  const { words, folder, env, timeout, saveAs, litter = [], signal } = program;
  signal?.throwIfAborted();
  const { child, dismiss } = spawnWatched(words, { cwd: folder, env: { ...process.env, PWD: folder, ...env } }, litter);
  const saved = saveAs === undefined ? undefined : openSync(saveAs, 'w');
  const closed = new Promise((resolve) => child.on('close', resolve));
  const tails = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
  let bytes = 0;
  let lost: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let onAbort = (): void => undefined;

  const ending = await new Promise<Omit<Ending, 'tail'>>((resolve) => {
    const fail = (how: string): void => resolve({ succeeded: false, how });
    const save = (chunk: Buffer): void => {
      try {
        if (saved !== undefined) writeFileSync(saved, chunk);
      } catch (error) {
        lost = `printed more than could be saved: ${messageOf(error)}`;
        fail(lost);
      }
    };
    onAbort = (): void => fail('was interrupted');
    signal?.addEventListener('abort', onAbort);
    timer = setTimeout(() => fail(`timed out after ${timeout} s and was ended`), 1000 * timeout);
    child.on('error', (error) => fail(`could not start: ${whyNotStarted(error, program)}`));
    child.on('exit', (status, killer) =>
      resolve({ succeeded: status === 0, how: killer ? `was killed by ${killer}` : `exited with status ${status}` }),
    );
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        tails[name] = Buffer.concat([tails[name], chunk.subarray(-TAIL.bytes)]).subarray(-TAIL.bytes);
        if (bytes > MOST_BYTES) fail(`printed more than ${gibibytes(MOST_BYTES)} and was ended`);
        else if (name === 'stdout') save(chunk);
      });
    }
  });

  clearTimeout(timer);
  signal?.removeEventListener('abort', onAbort);
  await endGroup(child);
  dismiss();
  await Promise.race([closed, delay(MILLISECONDS_TO_DRAIN, undefined, { ref: false })]);
  for (const stream of [child.stdout, child.stderr]) stream.removeAllListeners('data').destroy();
  if (saved !== undefined) closeSync(saved);
  signal?.throwIfAborted();
  // Each stream keeps its own tail, so that a busy log cannot push out the one line that says what went wrong.
  return {
    ...(lost ? { succeeded: false, how: lost } : ending),
    tail: [...lastLines(tails.stdout), ...lastLines(tails.stderr)].join('\n'),
  };
}
