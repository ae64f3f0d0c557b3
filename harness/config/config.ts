/** A checked config: plain data, so that it can go to a worker. `config.schema.json` describes the file. */
import type { Suite } from '../../references/case.js';
import type { SettingValues } from '../../references/settings.js';
import { UsageError } from '../usage-error.js';

/** The newest version of the format that this release reads. */
export const CONFIG_VERSION = 1;

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly reason?: string;
}

/** By the name of a check. A number is the largest error, or the least order. */
export type Tolerances = Readonly<Record<string, number | Bounds>>;

export interface Overrides {
  readonly parameters?: SettingValues;
  readonly resolutions?: readonly number[];
  readonly tolerances?: Tolerances;
}

export interface ListedCase extends Overrides {
  readonly case: string;
}

interface SolverEntry extends Overrides {
  readonly summary?: string;
  /** The only cases that it runs. */
  readonly cases?: readonly ListedCase[];
  readonly suite?: Suite;
  readonly order?: number | { readonly bulk: number; readonly wall: number };
  /** Seconds a run. */
  readonly timeout?: number;
  /** Defaults, which `--solver name:key=value` replaces. */
  readonly options?: Readonly<Record<string, number | string>>;
}

export interface CommandEntry extends SolverEntry {
  readonly command: readonly string[];
  readonly output?: string | readonly string[];
  readonly stdout?: boolean;
  readonly runIn?: 'config' | 'fresh';
  readonly env?: Readonly<Record<string, string>>;
  readonly columns?: Readonly<Record<string, string>>;
  readonly mach?: number;
  readonly precision?: number;
  readonly keep?: boolean;
}

export interface ModuleEntry extends SolverEntry {
  readonly module: string;
}

export interface CaseEntry extends Overrides {
  readonly module?: string;
  readonly suite?: Suite;
}

export interface SuiteEntry {
  readonly solvers?: readonly string[];
  readonly cases?: readonly Omit<ListedCase, 'tolerances'>[];
}

export interface SlurmSection {
  readonly partition?: string | number;
  readonly time?: string | number;
  readonly cpus?: string | number;
  readonly memory?: string | number;
  readonly account?: string | number;
  /** Words put before each `command` solver's arguments, such as `srun`. */
  readonly launcher?: readonly string[];
  /** Further arguments of sbatch. */
  readonly options?: readonly string[];
  /** As written: relative to the config's folder. */
  readonly folder?: string;
}

export interface Config {
  /** The file, as the user named it. */
  readonly path: string;
  /** The absolute path of its folder, from which the paths in it start. */
  readonly folder: string;
  readonly version: number;
  readonly solvers: Readonly<Record<string, CommandEntry | ModuleEntry>>;
  readonly cases: Readonly<Record<string, CaseEntry>>;
  readonly suites: Readonly<Record<string, SuiteEntry>>;
  readonly defaultSuite?: string;
  readonly slurm?: SlurmSection;
}

export const DEFAULT_ORDER = 2;
export const DEFAULT_TIMEOUT = 600;

export const isCommand = (entry: CommandEntry | ModuleEntry): entry is CommandEntry => 'command' in entry;

export type KeyPath = readonly (string | number)[];

/** A mistake at one key. `loadConfig` adds the file and the line. */
export class ConfigError extends UsageError {
  constructor(
    readonly keys: KeyPath,
    message: string,
  ) {
    super(message);
  }
}

/** Blames the key for any UsageError that `check` throws. */
export function atKey<T>(keys: KeyPath, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof UsageError && !(error instanceof ConfigError) ? new ConfigError(keys, error.message) : error;
  }
}
