/** From a config file to the catalogue of everything that it and boltzmark define. */
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Catalogue, loadCatalogue } from '../catalogue.js';
import { readText } from '../files/decode-text.js';
import { UsageError } from '../usage-error.js';
import { ConfigError, type KeyPath } from './config.js';

export const CONFIG_NAMES = ['boltzmark.config.yaml', 'boltzmark.config.yml', 'boltzmark.config.json'] as const;
const MOST_BYTES = 2 ** 18;

/** The config that a folder holds under one of the usual names, if any. */
export function findConfig(folder = '.'): string | undefined {
  const found = CONFIG_NAMES.map((name) => join(folder, name)).filter((path) => existsSync(path));
  if (found.length > 1) throw new UsageError(`there are both ${found.join(' and ')}; choose one with --config`);
  return found[0];
}

const nameOf = (keys: KeyPath): string =>
  keys.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join('');

/**
 * Reads and checks a config, and imports its modules. Give the result to any library call as `catalogue`.
 * Rejects with a UsageError that names the file, the line and the key.
 */
export async function loadConfig(path: string | undefined = findConfig()): Promise<Catalogue> {
  if (path === undefined) throw new UsageError(`there is no ${CONFIG_NAMES[0]} here; "boltzmark init" writes one`);
  if (existsSync(path) && statSync(path).size > MOST_BYTES)
    throw new UsageError(`${path} is too large for a config: the limit is ${MOST_BYTES / 1024} KiB`);
  const [{ parseConfig }, { configOf }, { assertConsistent }] = await Promise.all([
    import('./parse.js'),
    import('./config-of.js'),
    import('./consistency.js'),
  ]);
  const parsed = parseConfig(path, readText(path));
  try {
    const config = { ...configOf(parsed), path, folder: dirname(resolve(path)) };
    const catalogue = await loadCatalogue({ builtIn: true, config });
    assertConsistent(catalogue, config);
    return catalogue;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    throw new UsageError(
      `${path}:${parsed.lineOf(error.keys)}: ${nameOf(error.keys) || 'the config'}: ${error.message}`,
    );
  }
}
