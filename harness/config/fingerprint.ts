/** Tells whether a saved result of a user's solver or case still describes the files that are there now. */
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, resolve } from 'node:path';
import type { Catalogue, Pairing } from '../catalogue.js';
import { type CommandEntry, isCommand } from './config.js';
import { entryOf } from './overrides.js';

/** A larger file, such as a mesh, is known by its size and time of change. */
const MOST_BYTES_READ = 2 ** 26;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function hashOf(path: string): string {
  const { size, mtimeMs } = statSync(path);
  return size > MOST_BYTES_READ ? `${size}@${mtimeMs}` : createHash('sha256').update(readFileSync(path)).digest('hex');
}

/** A module, and those that it imports by relative paths. */
function filesOfModule(path: string): string[] {
  const files = new Set([path].filter(isFile));
  for (const file of files) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const target = resolve(dirname(file), specifier);
      const found = [target, target.replace(/js$/, 'ts'), `${target}.ts`].find(isFile);
      if (found) files.add(found);
    }
  }
  return [...files];
}

/** The program, and each file that an argument names, whole or after `=`. What the program writes is left out. */
function filesOfCommand({ command, output = [] }: CommandEntry, folder: string): string[] {
  const [program, ...rest] = command;
  const places = program.includes('/') ? [''] : (process.env.PATH ?? '').split(delimiter);
  const written = [output].flat().map((name) => resolve(folder, name));
  return [
    ...places
      .map((place) => resolve(folder, place, program))
      .filter(isFile)
      .slice(0, 1),
    ...rest
      .flatMap((word) => [...new Set([word, word.replace(/^[^=]*=/, '')])])
      .map((word) => resolve(folder, word))
      .filter((path) => isFile(path) && !written.includes(path)),
  ];
}

/** A hash of the config's entries for the pairing and of the files that they name. Where they lie does not enter. */
export function fingerprintOf({ config }: Catalogue, pairing: Pick<Pairing, 'solver' | 'case'>): string {
  const [solver, posed, folder] = [entryOf(config, pairing.solver), config?.cases[pairing.case], config?.folder ?? ''];
  const files = [
    ...(solver
      ? isCommand(solver)
        ? filesOfCommand(solver, folder)
        : filesOfModule(resolve(folder, solver.module))
      : []),
    ...(posed?.module ? filesOfModule(resolve(folder, posed.module)) : []),
  ];
  return createHash('sha256')
    .update(JSON.stringify([solver, posed, files.map(hashOf)]))
    .digest('hex');
}
