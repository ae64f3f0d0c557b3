/** The solvers and cases that names refer to. */
import type { Case, Study } from '../references/case.js';
import { CASES } from '../references/cases/registry.js';
import type { SettingValue, SettingValues } from '../references/settings.js';
import { SOLVERS } from '../solvers/registry.js';
import type { Solver, SolverDefinition } from '../solvers/solver.js';
import type { Config } from './config/config.js';
import { overridesOf } from './config/overrides.js';
import { withTolerances } from './config/tolerances.js';
import { parseAssignments, resolveSettings } from './settings.js';
import { unknownName } from './suggest.js';
import { UsageError } from './usage-error.js';

export interface ListedSolver extends SolverDefinition {
  /** True of a user's solver, which no suite leaves out for its cost. */
  readonly own?: boolean;
  /** The seconds after which a run's thread is ended. */
  readonly timeout?: number;
  /** An external program is told the case by name, so its Solver is made for each case. */
  readonly createFor?: (options: SettingValues, posed: PosedCase) => Solver;
}

export interface Catalogue {
  readonly solvers: readonly ListedSolver[];
  readonly cases: readonly Case[];
  readonly config?: Config;
  /** What `loadCatalogue` needs to build the same catalogue in a worker. Without it, runs stay in this thread. */
  readonly source?: CatalogueSource;
}

/** Plain data. */
export interface CatalogueSource {
  readonly builtIn: true;
  readonly config?: Config;
  /** Words put before the arguments of every `command` solver, such as `srun`. */
  readonly launcher?: readonly string[];
}

export const BUILT_IN: Catalogue = { solvers: SOLVERS, cases: CASES, source: { builtIn: true } };

export async function loadCatalogue(source: CatalogueSource): Promise<Catalogue> {
  return source.config ? (await import('./config/build-catalogue.js')).buildCatalogue(source, source.config) : BUILT_IN;
}

/** A catalogue with more solvers, by name, and more cases. They live in this thread, so their runs do too. */
export function extendCatalogue(
  { solvers = {}, cases = [] }: { solvers?: Readonly<Record<string, Solver>>; cases?: readonly Case[] },
  base: Catalogue = BUILT_IN,
): Catalogue {
  const added = Object.entries(solvers).map(
    ([id, solver]): ListedSolver => ({
      id,
      summary: 'Supplied by the caller',
      suite: 'quick',
      own: true,
      options: {},
      create: () => solver,
    }),
  );
  const merge = <T extends { id: string }>(old: readonly T[], more: readonly T[]): T[] => [
    ...old.filter(({ id }) => !more.some((item) => item.id === id)),
    ...more,
  ];
  return { solvers: merge(base.solvers, added), cases: merge(base.cases, cases), config: base.config };
}

function find<T extends { id: string }>(what: string, items: readonly T[], id: string): T {
  const found = items.find((item) => item.id === id);
  if (!found)
    throw unknownName(
      what,
      id,
      items.map((item) => item.id),
    );
  return found;
}

/** Definitions signal values that do not go together with a RangeError. */
function blamingUser<T>(owner: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(`${owner}: ${error.message}`) : error;
  }
}

export const findCase = (catalogue: Catalogue, id: string): Case => find('case', catalogue.cases, id);

/** `text` is `id` or `id:key=value,key=value`. */
export const findSolver = (catalogue: Catalogue, text: string): ListedSolver =>
  find('solver', catalogue.solvers, text.split(':')[0]);

export function resolveSolver(catalogue: Catalogue, text: string, posed?: PosedCase): Solver {
  const [id, options] = text.split(/:(.*)/s);
  const definition = findSolver(catalogue, id);
  const given = parseAssignments(`solver "${text}"`, options ? options.split(/,(?=\s*[a-z])/i) : []);
  const values = resolveSettings('option', id, definition.options, given);
  return blamingUser(text, () => (posed && definition.createFor?.(values, posed)) ?? definition.create(values));
}

export interface ResolvedCase {
  /** All of them, defaults included. */
  readonly parameters: Readonly<Record<string, SettingValue>>;
  readonly study: Study;
}

export interface PosedCase extends ResolvedCase {
  readonly id: string;
}

/** With `solver`, what the config says of that solver on the case holds too. */
export function resolveCase(catalogue: Catalogue, id: string, given: SettingValues = {}, solver = ''): ResolvedCase {
  const definition = findCase(catalogue, id);
  const overrides = overridesOf(catalogue.config, solver, definition);
  const parameters = resolveSettings('parameter', id, definition.parameters, { ...overrides.parameters, ...given });
  const study = withTolerances(
    blamingUser(id, () => definition.setUp(parameters)),
    overrides.tolerances,
  );
  return { parameters, study: overrides.resolutions ? { ...study, resolutions: overrides.resolutions } : study };
}

/** One solver on one case, by name. */
export interface Pairing {
  readonly solver: string;
  readonly case: string;
  readonly parameters?: SettingValues;
}

export function resolvePairing(catalogue: Catalogue, pairing: Pairing): ResolvedCase & { readonly solver: Solver } {
  const resolved = resolveCase(catalogue, pairing.case, pairing.parameters, pairing.solver);
  return { ...resolved, solver: resolveSolver(catalogue, pairing.solver, { ...resolved, id: pairing.case }) };
}
