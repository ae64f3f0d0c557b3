import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertCanWrite, writeAtomically } from '../atomic-write.js';
import { CONFIG_NAMES } from '../config/load-config.js';
import { UsageError } from '../usage-error.js';

export interface InitOptions {
  /** Default: the working folder. */
  readonly folder?: string;
}

const STARTER = ['my-solver.mjs', CONFIG_NAMES[0]];

/** Writes a config and a small solver that passes it, and returns their paths. If one is in the way, it writes nothing. */
export function init({ folder = '.' }: InitOptions = {}): string[] {
  const paths = STARTER.map((name) => join(folder, name));
  assertCanWrite(paths[0]);
  const taken = [...CONFIG_NAMES.map((name) => join(folder, name)), ...paths].find((path) =>
    lstatSync(path, { throwIfNoEntry: false }),
  );
  if (taken) throw new UsageError(`${taken} already exists, and init overwrites nothing`);
  for (const [index, name] of STARTER.entries())
    writeAtomically(paths[index], readFileSync(new URL(`../config/starter/${name}`, import.meta.url)));
  return paths;
}
