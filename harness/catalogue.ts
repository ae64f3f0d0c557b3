/** The solvers and cases that names refer to. */
import type { Case, Study } from '../references/case.js';
import { CASES } from '../references/cases/registry.js';
import type { SettingValue, SettingValues } from '../references/settings.js';
import { SOLVERS } from '../solvers/registry.js';
import type { Solver, SolverDefinition } from '../solvers/solver.js';
import { parseAssignments, resolveSettings } from './settings.js';
import { unknownName } from './suggest.js';
import { UsageError } from './usage-error.js';

export interface Catalogue {
  readonly solvers: readonly SolverDefinition[];
  readonly cases: readonly Case[];
  /** What `loadCatalogue` needs to build the same catalogue in a worker. Without it, runs stay in this thread. */
  readonly source?: CatalogueSource;
}

/** Plain data. */
export interface CatalogueSource {
  readonly builtIn: true;
}

export const BUILT_IN: Catalogue = { solvers: SOLVERS, cases: CASES, source: { builtIn: true } };

export async function loadCatalogue(_source: CatalogueSource): Promise<Catalogue> {
  return BUILT_IN;
}

/** A catalogue with more solvers, by name, and more cases. They live in this thread, so their runs do too. */
export function extendCatalogue(
  { solvers = {}, cases = [] }: { solvers?: Readonly<Record<string, Solver>>; cases?: readonly Case[] },
  base: Catalogue = BUILT_IN,
): Catalogue {
  const added = Object.entries(solvers).map(
    ([id, solver]): SolverDefinition => ({
      id,
      summary: 'Supplied by the caller',
      suite: 'quick',
      options: {},
      create: () => solver,
    }),
  );
  const merge = <T extends { id: string }>(old: readonly T[], more: readonly T[]): T[] => [
    ...old.filter(({ id }) => !more.some((item) => item.id === id)),
    ...more,
  ];
  return { solvers: merge(base.solvers, added), cases: merge(base.cases, cases) };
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
export function resolveSolver(catalogue: Catalogue, text: string): Solver {
  const [id, options] = text.split(/:(.*)/s);
  const definition = find('solver', catalogue.solvers, id);
  const given = parseAssignments(`solver "${text}"`, options ? options.split(/,(?=\s*[a-z])/i) : []);
  const values = resolveSettings('option', id, definition.options, given);
  return blamingUser(text, () => definition.create(values));
}

export interface ResolvedCase {
  /** All of them, defaults included. */
  readonly parameters: Readonly<Record<string, SettingValue>>;
  readonly study: Study;
}

export function resolveCase(catalogue: Catalogue, id: string, given: SettingValues = {}): ResolvedCase {
  const definition = findCase(catalogue, id);
  const parameters = resolveSettings('parameter', id, definition.parameters, given);
  return { parameters, study: blamingUser(id, () => definition.setUp(parameters)) };
}

/** One solver on one case, by name. */
export interface Pairing {
  readonly solver: string;
  readonly case: string;
  readonly parameters?: SettingValues;
}

export function resolvePairing(catalogue: Catalogue, pairing: Pairing): ResolvedCase & { readonly solver: Solver } {
  return {
    solver: resolveSolver(catalogue, pairing.solver),
    ...resolveCase(catalogue, pairing.case, pairing.parameters),
  };
}
