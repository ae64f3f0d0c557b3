import { arch, cpus, platform } from 'node:os';
import { isFailure, type Result, type Results, SCHEMA_VERSION } from '../reports/results.js';
import { VERSION } from './version.js';

/** The document of some results, exactly as it will read back from JSON. */
export function documentOf(command: string, results: readonly Result[]): Results {
  const environment = {
    boltzmark: VERSION,
    node: process.versions.node,
    platform: `${platform()}-${arch()}`,
    processor: cpus()[0]?.model.trim() ?? 'unknown',
  };
  return JSON.parse(JSON.stringify({ schemaVersion: SCHEMA_VERSION, command, environment, results }));
}

/** 0: all passed. 1: something failed, crashed or diverged. 2: nothing could run; a shard alone may be empty. */
export function exitStatusOf({ results, shard }: Results): 0 | 1 | 2 {
  if (results.some(({ verdict }) => isFailure(verdict))) return 1;
  return shard || results.some(({ verdict }) => verdict !== 'unsupported') ? 0 : 2;
}
