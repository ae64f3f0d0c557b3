/** The catalogue that a checked config describes. Each worker builds its own from the same plain data. */
import type { Case } from '../../references/case.js';
import type { Setting, Settings, SettingValues } from '../../references/settings.js';
import type { Solver } from '../../solvers/solver.js';
import { BUILT_IN, type Catalogue, type CatalogueSource, findCase, type ListedSolver } from '../catalogue.js';
import { commandDefinition } from '../external/command-solver.js';
import { importCase } from '../plugins/import-case.js';
import { importSolver } from '../plugins/import-solver.js';
import { resolveSettings } from '../settings.js';
import { messageOf } from '../usage-error.js';
import {
  atKey,
  type CaseEntry,
  type CommandEntry,
  type Config,
  ConfigError,
  DEFAULT_TIMEOUT,
  isCommand,
  type KeyPath,
  type ModuleEntry,
} from './config.js';

function withDefaults(kind: string, owner: string, settings: Settings, given: SettingValues, keys: KeyPath): Settings {
  const checked = Object.entries(given).map(([name, value]): [string, Setting] => {
    const values = atKey([...keys, name], () => resolveSettings(kind, owner, settings, { [name]: value }));
    return [name, { ...settings[name], default: values[name] } as Setting];
  });
  return { ...settings, ...Object.fromEntries(checked) };
}

const blame =
  (keys: KeyPath) =>
  (error: unknown): never => {
    throw new ConfigError([...keys, 'module'], messageOf(error));
  };

async function solverOf(
  id: string,
  entry: CommandEntry | ModuleEntry,
  { folder }: Config,
  launcher: readonly string[] = [],
): Promise<ListedSolver> {
  const keys = ['solvers', id];
  const { summary, suite = 'quick', order, timeout = DEFAULT_TIMEOUT, options = {} } = entry;
  const claim = typeof order === 'number' ? { bulk: order, wall: order } : order;
  if (isCommand(entry))
    return { ...commandDefinition({ entry, folder, launcher, timeout }, claim), id, suite, own: true };
  const plugin = await importSolver(folder, entry.module).catch(blame(keys));
  return {
    ...plugin,
    id,
    suite,
    own: true,
    timeout,
    summary: summary ?? plugin.summary,
    options: withDefaults('option', id, plugin.options, options, [...keys, 'options']),
    create(values): Solver {
      const solver = plugin.create(values);
      return { ...solver, order: claim ?? solver.order };
    },
  };
}

async function caseOf(id: string, entry: CaseEntry, { folder }: Config): Promise<Case> {
  const keys = ['cases', id];
  const { module, parameters = {}, resolutions } = entry;
  if (module && BUILT_IN.cases.some((definition) => definition.id === id))
    throw new ConfigError(keys, `"${id}" is a built-in case; give yours another name`);
  const base = module ? await importCase(folder, module).catch(blame(keys)) : atKey(keys, () => findCase(BUILT_IN, id));
  return {
    ...base,
    id,
    suite: entry.suite ?? base.suite,
    parameters: withDefaults('parameter', id, base.parameters, parameters, [...keys, 'parameters']),
    setUp: resolutions ? (values) => ({ ...base.setUp(values), resolutions }) : base.setUp,
  };
}

export async function buildCatalogue(source: CatalogueSource, config: Config): Promise<Catalogue> {
  const solvers: ListedSolver[] = [...BUILT_IN.solvers];
  for (const [id, entry] of Object.entries(config.solvers))
    solvers.push(await solverOf(id, entry, config, source.launcher));
  const cases = new Map(BUILT_IN.cases.map((definition) => [definition.id, definition]));
  for (const [id, entry] of Object.entries(config.cases)) cases.set(id, await caseOf(id, entry, config));
  return { solvers, cases: [...cases.values()], config, source };
}
