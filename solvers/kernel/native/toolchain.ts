/** The system's C compiler, and a per-user cache of the libraries that it has built. */
import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cacheFolder } from '../cache-folder.js';

/** A fused multiply-add rounds once where WebAssembly rounds twice, so contraction is off. */
const FLAGS = ['-O1', '-ffp-contract=off', '-fno-math-errno', '-fno-strict-aliasing', '-fPIC', '-shared', '-pthread'];
/** Compilers differ in how they are told to use this processor's instructions. */
const TARGETS = [['-march=native'], ['-mcpu=native'], []];

export interface Toolchain {
  /** Opens the library of this C source, and compiles it first if the cache has none that opens. */
  open<Library>(source: string, load: (path: string) => Library): Library;
}

/** Throws, with the cause, if `CC` (by default `cc`) does not run. */
export function findToolchain(): Toolchain {
  const name = process.env.CC?.trim() || 'cc';
  const [command, ...leading] = name.split(/\s+/);
  const run = (flags: readonly string[], input: string): SpawnSyncReturns<string> =>
    spawnSync(command, [...leading, ...flags, '-x', 'c', '-'], { input, encoding: 'utf8' });
  const failure = ({ error, stderr, status, signal }: SpawnSyncReturns<string>): Error => {
    if ((error as NodeJS.ErrnoException)?.code === 'ENOENT') return new Error(`the C compiler "${name}" was not found`);
    const lines = (stderr ?? '').split('\n');
    const cause =
      lines.find((line) => line.includes('error')) || lines[0] || `it ended with ${status ?? signal ?? error}`;
    return new Error(`the C compiler "${name}" failed: ${cause}`);
  };

  // The predefined macros name the compiler's version and the processor's instructions: machines may share a cache.
  function identify([target, ...others]: readonly string[][]): { flags: string[]; macros: string } {
    const probe = run([...target, '-dM', '-E'], '');
    if (probe.status === 0) return { flags: [...FLAGS, ...target], macros: probe.stdout };
    if (others.length === 0) throw failure(probe);
    return identify(others);
  }
  const { flags, macros } = identify(TARGETS);

  /** The library gets its name only when it is whole, so concurrent runs need no lock. */
  function compile(source: string, path: string): string {
    const partial = `${path}.${randomBytes(6).toString('hex')}.tmp`;
    try {
      const result = run([...flags, '-o', partial], source);
      if (result.status !== 0) throw failure(result);
      renameSync(partial, path);
      return path;
    } finally {
      rmSync(partial, { force: true });
    }
  }

  return {
    open(source, load) {
      const digest = createHash('sha256').update([name, flags, macros, source].join('\0')).digest('hex');
      const cache = cacheFolder();
      const folder = cache ?? mkdtempSync(join(tmpdir(), 'boltzmark-'));
      const path = join(folder, `${digest.slice(0, 32)}.so`);
      try {
        return load(path);
      } catch {
        return load(compile(source, path));
      } finally {
        if (!cache) rmSync(folder, { recursive: true, force: true });
      }
    },
  };
}
