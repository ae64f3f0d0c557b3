/** Slurm's own commands. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { UsageError } from '../../usage-error.js';

const SECONDS_TO_ANSWER = 120;

async function slurm(program: string, args: readonly string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { timeout: 1000 * SECONDS_TO_ANSWER, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    throw new UsageError(
      code === 'ENOENT'
        ? `--executor slurm needs Slurm's "${program}" command, which is not on the PATH`
        : `${program} failed: ${stderr?.trim() || message}`,
    );
  }
}

/** Returns the job's id. */
export async function submit(args: readonly string[]): Promise<string> {
  const answer = await slurm('sbatch', ['--parsable', ...args]);
  const id = answer.match(/^(\d+)(;.*)?$/m)?.[1];
  if (!id) throw new UsageError(`sbatch gave no job id: ${answer.trim()}`);
  return id;
}

/** The state of each element of a job array that the controller still remembers. */
export async function statesOf(id: string): Promise<Map<number, string>> {
  try {
    const lines = await slurm('squeue', ['--noheader', '--array', '--states=all', `--jobs=${id}`, '--format=%K %T']);
    return new Map([...lines.matchAll(/^(\d+) (\S+)/gm)].map(([, element, state]) => [Number(element), state]));
  } catch (error) {
    if (/invalid job id/i.test(String(error))) return new Map();
    throw error;
  }
}

export async function cancel(id: string): Promise<void> {
  await slurm('scancel', [id]);
}

const ENDINGS: Readonly<Record<string, string>> = {
  TIMEOUT: 'reached its time limit',
  DEADLINE: 'reached its time limit',
  CANCELLED: 'was cancelled',
  OUT_OF_MEMORY: 'ran out of memory',
  FAILED: 'was killed or crashed',
  NODE_FAIL: 'lost its node',
  BOOT_FAIL: 'lost its node',
  PREEMPTED: 'was pre-empted',
  COMPLETED: 'ended without a result; is the working folder shared with the compute nodes?',
};

/** How an element in this state ended, or `undefined` if it has not. No state means that Slurm has forgotten it. */
export function endingOf(state: string | undefined): string | undefined {
  return state === undefined ? 'left the queue without a result' : ENDINGS[state] && `${ENDINGS[state]} (${state})`;
}
