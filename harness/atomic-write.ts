import { randomBytes } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf, UsageError } from './usage-error.js';

/**
 * Writes a file whole or not at all, creating its folder. Synchronous, so that no signal handler can run half-way.
 * A link is followed, and a device or pipe is written directly, since renaming would replace it.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(path, content);
      return;
    }
    const target = existing ? realpathSync(path) : path;
    mkdirSync(dirname(target), { recursive: true });
    temporary = join(dirname(target), `.${basename(target)}.${randomBytes(4).toString('hex')}.tmp`);
    writeFileSync(temporary, content, { mode: existing?.mode, flush: true });
    renameSync(temporary, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw new UsageError(`cannot write ${path}: ${messageOf(error)}`);
  }
}

/** Refuses a path that `writeAtomically` would fail on, without touching it. */
export function assertCanWrite(path: string): void {
  let nearest = resolve(path);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  const [isTarget, isFolder] = [nearest === resolve(path), statSync(nearest).isDirectory()];
  if (isTarget === isFolder)
    throw new UsageError(`cannot write ${path}: ${isTarget ? 'it is a folder' : `${nearest} is not a folder`}`);
  try {
    accessSync(nearest, constants.W_OK);
  } catch {
    throw new UsageError(`cannot write ${path}: no permission to write to ${nearest}`);
  }
}
