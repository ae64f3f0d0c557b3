import { accessSync, constants, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The user's own cache, created if need be; `undefined` if it cannot be written. */
export function cacheFolder(): string | undefined {
  const { BOLTZMARK_CACHE, XDG_CACHE_HOME } = process.env;
  try {
    const folder = resolve(BOLTZMARK_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'boltzmark'));
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return undefined;
  }
}
