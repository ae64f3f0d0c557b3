/** Makes sure that a program and all that it started come to an end, whatever becomes of this thread. */
import { type ChildProcess, type ChildProcessByStdio, type SpawnOptions, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';

/** Windows has no process groups; `taskkill` walks the tree instead. */
const HAS_GROUPS = process.platform !== 'win32';
/** A launcher such as mpirun needs a moment after SIGTERM to end its ranks. */
const GRACE = { milliseconds: 600, polls: 30 };

/**
 * Reads the group's id, then waits for its input to close. The system closes it when the thread is terminated or the
 * process dies, even by SIGKILL, when no code of ours can run. It then ends the group and removes the paths given.
 */
const WATCHDOG = `read group; read more
if [ -n "$group" ] && kill -s TERM -- "-$group"; then sleep 1; kill -s KILL -- "-$group"; fi
rm -rf -- "$@"`;

export interface Watched {
  readonly child: ChildProcessByStdio<null, Readable, Readable>;
  /** Call it once the group has ended, since its id may soon be another's. */
  dismiss(): void;
}

function startWatchdog(litter: readonly string[]): ChildProcess {
  const shell = spawn('/bin/sh', ['-c', WATCHDOG, 'boltzmark-watchdog', ...litter], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // With no shell there is no watchdog, and `endGroup` still serves.
  for (const emitter of [shell, shell.stdin]) emitter?.on('error', () => undefined);
  return shell;
}

/** Starts a program as the leader of a new group. The watchdog comes first, so that it learns the id at once. */
export function spawnWatched(
  [name, ...words]: readonly string[],
  options: Pick<SpawnOptions, 'cwd' | 'env'>,
  litter: readonly string[],
): Watched {
  const watchdog = HAS_GROUPS ? startWatchdog(litter) : undefined;
  const dismiss = (): void => void watchdog?.kill('SIGKILL');
  try {
    const child = spawn(name, words, { ...options, detached: HAS_GROUPS, stdio: ['ignore', 'pipe', 'pipe'] });
    if (child.pid) watchdog?.stdin?.write(`${child.pid}\n`);
    return { child, dismiss };
  } catch (error) {
    dismiss();
    throw error;
  }
}

function signalGroup(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-pid, signal);
  } catch {
    return false;
  }
}

/** Asks the group to end, and then ends what is left of it. */
export async function endGroup({ pid, exitCode }: ChildProcess): Promise<void> {
  if (pid === undefined) return;
  if (!HAS_GROUPS) {
    if (exitCode === null) spawn('taskkill', ['/pid', String(pid), '/t', '/f']).on('error', () => undefined);
    return;
  }
  let alive = signalGroup(pid, 'SIGTERM');
  for (let poll = 0; alive && poll < GRACE.polls; poll++) {
    await delay(GRACE.milliseconds / GRACE.polls);
    alive = signalGroup(pid, 0);
  }
  if (alive) signalGroup(pid, 'SIGKILL');
}
