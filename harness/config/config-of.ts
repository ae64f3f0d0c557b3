/** From parsed text to a Config: the version, the schema, the short forms, and the rules within one entry. */
import { BUILT_IN } from '../catalogue.js';
import { VERSION } from '../version.js';
import {
  CONFIG_VERSION,
  type CommandEntry,
  type Config,
  ConfigError,
  type ListedCase,
  type ModuleEntry,
  type Overrides,
} from './config.js';
import { conform, isMapping, spelling } from './conform.js';
import type { ParsedConfig } from './parse.js';
import { FIELD_NORMS } from './tolerances.js';

const COMMAND_KEYS = ['output', 'stdout', 'runIn', 'env', 'columns', 'mach', 'precision', 'keep'];

/** Comes before the schema, whose complaints about a newer file would mislead. */
function assertReadableVersion(value: unknown): void {
  const version = isMapping(value) && value[spelling('version', Object.keys(value))];
  if (Number(version) > CONFIG_VERSION) {
    throw new ConfigError(
      ['version'],
      `this config is of version ${version}, and boltzmark ${VERSION} reads up to version ${CONFIG_VERSION}; upgrade boltzmark`,
    );
  }
}

function assertOneKind(name: string, entry: CommandEntry | ModuleEntry): void {
  const keys = ['solvers', name];
  if (BUILT_IN.solvers.some(({ id }) => id === name))
    throw new ConfigError(keys, `"${name}" is a built-in solver; give yours another name`);
  if ('command' in entry === 'module' in entry)
    throw new ConfigError(keys, 'a solver has either "command" (a program) or "module" (a plugin)');
  const stray = 'module' in entry && COMMAND_KEYS.find((key) => key in entry);
  if (stray) throw new ConfigError([...keys, stray], 'only a solver with a "command" takes this key');
}

function mapEntries<T>(
  record: Readonly<Record<string, T>> = {},
  map: (key: string, value: T) => [string, T],
): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => map(key, value)));
}

/** Resolutions ascend, and the names of built-in parameters and norms take their own letter case. */
function tidy<T extends Overrides>(entry: T, caseIds: readonly string[]): T {
  const { parameters, resolutions, tolerances } = entry;
  const names = BUILT_IN.cases.flatMap((known) => (caseIds.includes(known.id) ? Object.keys(known.parameters) : []));
  const checks = FIELD_NORMS.flatMap((norm) => [norm, `${norm}.order`]);
  return {
    ...entry,
    parameters: parameters && mapEntries(parameters, (name, value) => [spelling(name, names), value]),
    resolutions: resolutions && [...new Set(resolutions)].sort((a, b) => a - b),
    tolerances: tolerances && mapEntries(tolerances, (name, value) => [spelling(name, checks), value]),
  };
}

export function configOf(parsed: ParsedConfig): Omit<Config, 'path' | 'folder'> {
  assertReadableVersion(parsed.value);
  const written = conform(parsed) as Partial<Config>;
  for (const [name, entry] of Object.entries(written.solvers ?? {})) assertOneKind(name, entry);

  const builtIn = BUILT_IN.cases.map(({ id }) => id);
  const caseIds = [...builtIn, ...Object.keys(written.cases ?? {}).map((id) => spelling(id, builtIn))];
  const inFull = (item: ListedCase | string): ListedCase => {
    const listed = typeof item === 'string' ? { case: item } : item;
    const id = spelling(listed.case, caseIds);
    return { ...tidy(listed, [id]), case: id };
  };
  const withCases = <T extends { cases?: readonly ListedCase[] }>(entry: T): T =>
    entry.cases ? { ...entry, cases: entry.cases.map(inFull) } : entry;
  return {
    version: written.version ?? 1,
    solvers: mapEntries(written.solvers, (name, entry) => [
      name,
      withCases(tidy(entry, entry.cases?.map((item) => inFull(item).case) ?? builtIn)),
    ]),
    cases: mapEntries(written.cases, (id, entry) => [spelling(id, builtIn), tidy(entry, [spelling(id, builtIn)])]),
    suites: mapEntries(written.suites, (name, entry) => [name, withCases(entry)]),
    defaultSuite: written.defaultSuite,
    slurm: written.slurm,
  };
}
