/** Lets runs take turns, across threads and processes, where a program always writes to the same place. */
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

const POLL_MILLISECONDS = 25;

function ownerHasDied(path: string): boolean {
  try {
    const pid = Number(readFileSync(path, 'utf8'));
    // The file is empty for a moment while its owner writes it.
    if (pid > 0) process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Waits for its turn, and returns the file whose removal releases the lock. */
export async function acquireLock(name: string, signal?: AbortSignal): Promise<string> {
  const path = join(tmpdir(), `boltzmark-${createHash('sha256').update(name).digest('hex').slice(0, 16)}.lock`);
  for (;;) {
    try {
      writeFileSync(path, String(process.pid), { flag: 'wx' });
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    if (ownerHasDied(path)) rmSync(path, { force: true });
    else await delay(POLL_MILLISECONDS, undefined, { signal });
  }
}
