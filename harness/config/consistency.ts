/** Checks every name that a config uses against the catalogue, so that a slip is found before anything runs. */
import { SUITES } from '../../references/case.js';
import { type Catalogue, findCase, resolveCase, resolveSolver } from '../catalogue.js';
import { assertPlaceholders } from '../external/placeholders.js';
import { roleFor } from '../files/given-columns.js';
import { checkChoice } from '../settings.js';
import { unknownName } from '../suggest.js';
import {
  atKey,
  type CommandEntry,
  type Config,
  ConfigError,
  isCommand,
  type KeyPath,
  type ListedCase,
  type ModuleEntry,
  type Overrides,
} from './config.js';
import { assertTolerance } from './tolerances.js';

const parametersOf = (catalogue: Catalogue, id: string): string[] => Object.keys(findCase(catalogue, id).parameters);

/** Each override must apply to at least one of the cases. */
function assertOverrides(catalogue: Catalogue, ids: readonly string[], overrides: Overrides, keys: KeyPath): void {
  const given = Object.entries(overrides.parameters ?? {});
  const known = [...new Set(ids.flatMap((id) => parametersOf(catalogue, id)))];
  for (const [name] of given) {
    if (!known.includes(name))
      throw new ConfigError([...keys, 'parameters', name], unknownName('parameter', name, known).message);
  }
  if (given.length === 0 && !overrides.tolerances) return;
  const studies = ids.map((id) => {
    const own = Object.fromEntries(given.filter(([name]) => parametersOf(catalogue, id).includes(name)));
    // Without the config, whose tolerances would vouch for their own names.
    return atKey([...keys, 'parameters'], () => resolveCase({ ...catalogue, config: undefined }, id, own).study);
  });
  for (const [name, tolerance] of Object.entries(overrides.tolerances ?? {}))
    atKey([...keys, 'tolerances', name], () => assertTolerance(name, tolerance, studies));
}

function assertListed(catalogue: Catalogue, cases: readonly ListedCase[], keys: KeyPath): void {
  for (const [index, listed] of cases.entries()) {
    atKey([...keys, 'cases', index], () => findCase(catalogue, listed.case));
    assertOverrides(catalogue, [listed.case], listed, [...keys, 'cases', index]);
  }
}

function assertSolver(catalogue: Catalogue, name: string, entry: CommandEntry | ModuleEntry): void {
  const keys = ['solvers', name];
  assertListed(catalogue, entry.cases ?? [], keys);
  const ids = entry.cases?.map((listed) => listed.case) ?? catalogue.cases.map(({ id }) => id);
  const repeated = ids.findIndex((id, index) => ids.indexOf(id) < index);
  if (repeated >= 0)
    throw new ConfigError(
      [...keys, 'cases', repeated],
      `${ids[repeated]} is listed twice; a suite can run a case at several settings`,
    );
  assertOverrides(catalogue, ids, entry, keys);
  atKey([...keys, entry.options ? 'options' : 'module'], () => resolveSolver(catalogue, name));
  if (isCommand(entry)) assertPlaceholders(entry, new Map(ids.map((id) => [id, parametersOf(catalogue, id)])), keys);
  if (!isCommand(entry) || !entry.columns) return;
  const hasSeries = ids.some((id) => resolveCase(catalogue, id).study.observe);
  for (const key of Object.keys(entry.columns)) atKey([...keys, 'columns', key], () => roleFor(key, hasSeries));
}

export function assertConsistent(catalogue: Catalogue, config: Config): void {
  for (const [id, entry] of Object.entries(config.cases)) {
    atKey(['cases', id, entry.parameters ? 'parameters' : 'module'], () => resolveCase(catalogue, id));
    assertOverrides(catalogue, [id], entry, ['cases', id]);
  }
  for (const [name, entry] of Object.entries(config.solvers)) assertSolver(catalogue, name, entry);
  for (const [name, { solvers = [], cases = [] }] of Object.entries(config.suites)) {
    if (SUITES.some((suite) => suite === name.toLowerCase()))
      throw new ConfigError(['suites', name], `"${name}" is a built-in suite; give yours another name`);
    for (const [index, text] of solvers.entries())
      atKey(['suites', name, 'solvers', index], () => resolveSolver(catalogue, text));
    assertListed(catalogue, cases, ['suites', name]);
  }
  if (config.defaultSuite !== undefined)
    atKey(['defaultSuite'], () =>
      checkChoice('suite', [...SUITES, ...Object.keys(config.suites)], config.defaultSuite),
    );
}
