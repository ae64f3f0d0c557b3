/** From what the user selected to the refinements that will run. */
import { type Case, SUITES, type Suite, type Variant } from '../references/case.js';
import type { Problem } from '../references/problem.js';
import type { SettingValues } from '../references/settings.js';
import type { Solver } from '../solvers/solver.js';
import { type Catalogue, findCase, type Pairing, resolveCase, resolvePairing, resolveSolver } from './catalogue.js';
import { estimateCost, problemsOf } from './run/cost.js';
import { checkChoice, checkNumber } from './settings.js';
import { unknownName } from './suggest.js';
import { UsageError } from './usage-error.js';

export interface Selection {
  /** Each is `id` or `id:key=value,...`. Default: every solver that supports the case. */
  readonly solvers?: readonly string[];
  /** Default: those of the suite. */
  readonly cases?: readonly string[];
  /** Default: `quick`, unless cases are named. */
  readonly suite?: Suite;
  /** Each goes to the selected cases that have it. */
  readonly parameters?: SettingValues;
  /** Default: each case's own. */
  readonly resolutions?: readonly number[];
}

/** One row of the verdict table. */
export interface Entry extends Pairing {
  /** Only those that were given. */
  readonly parameters: SettingValues;
  /** Ascending. */
  readonly resolutions: readonly number[];
  /** Why the solver cannot run it. */
  readonly unsupported?: string;
}

/** A pairing that nobody asked for by name moves to a later suite if it would cost more nominal seconds than this. */
const MOST_SECONDS: Readonly<Record<Suite, number>> = { quick: 1.5, standard: 8, full: 300 };
const RESOLUTION = { type: 'integer', atLeast: 2, atMost: 1e7 } as const;

export const suiteHolds = (suite: Suite, first: Suite): boolean => SUITES.indexOf(first) <= SUITES.indexOf(suite);

export function checkResolutions(given: readonly unknown[]): number[] {
  if (given.length === 0) throw new UsageError('at least one resolution is needed');
  return [...new Set(given.map((resolution) => checkNumber('a resolution', RESOLUTION, resolution)))].sort(
    (a, b) => a - b,
  );
}

/** The settings at which a case runs: its defaults, and in a suite its variants too. */
function settingsOf(definition: Case, suite: Suite | undefined, parameters: SettingValues): Omit<Variant, 'suite'>[] {
  const own = Object.fromEntries(
    Object.entries(parameters).filter(([name]) => Object.hasOwn(definition.parameters, name)),
  );
  const variants =
    suite && Object.keys(own).length === 0
      ? (definition.variants ?? []).filter((variant) => suiteHolds(suite, variant.suite))
      : [];
  return [{ parameters: own }, ...variants];
}

function assertParametersAreUsed(cases: readonly Case[], parameters: SettingValues): void {
  const known = [...new Set(cases.flatMap((definition) => Object.keys(definition.parameters)))];
  const unknown = Object.keys(parameters).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw unknownName(`parameter of ${cases.length === 1 ? cases[0].id : 'the selected cases'}`, unknown, known);
}

export function whyUnsupported(
  solver: Solver,
  problems: readonly Problem[],
  resolutions: readonly number[],
): string | undefined {
  const answers = problems.flatMap((problem) => resolutions.map((resolution) => solver.supports(problem, resolution)));
  return answers.filter((answer) => answer !== true).map((answer) => answer || 'the solver gave no reason')[0];
}

function entryOf(catalogue: Catalogue, pairing: Omit<Entry, 'unsupported'>): Entry & { readonly seconds: number } {
  const { solver, study } = resolvePairing(catalogue, pairing);
  const unsupported = whyUnsupported(solver, problemsOf(study), pairing.resolutions);
  const seconds = unsupported
    ? 0
    : pairing.resolutions.reduce((total, resolution) => total + estimateCost(solver, study, resolution).seconds, 0);
  return { ...pairing, unsupported, seconds };
}

/** The suite that a selection draws its cases from, if any. */
export function suiteOf({ suite, cases }: Selection): Suite | undefined {
  return suite === undefined ? (cases?.length ? undefined : 'quick') : checkChoice('suite', SUITES, suite);
}

/** A solver that was asked for by name gets a row even where it cannot run; the others appear only where they can. */
export function planEntries(catalogue: Catalogue, selection: Selection): Entry[] {
  const { parameters = {} } = selection;
  const [namedSolvers, namedCases] = [selection.solvers, selection.cases].map((names) => [...new Set(names)]);
  for (const text of namedSolvers) resolveSolver(catalogue, text);
  const suite = suiteOf(selection);
  const cases =
    namedCases.length > 0
      ? namedCases.map((id) => findCase(catalogue, id))
      : catalogue.cases.filter((definition) => suite && suiteHolds(suite, definition.suite));
  assertParametersAreUsed(cases, parameters);
  const given = selection.resolutions && checkResolutions(selection.resolutions);
  const rationed = namedSolvers.length === 0 && namedCases.length === 0 ? suite : undefined;
  const solvers =
    namedSolvers.length > 0
      ? namedSolvers
      : catalogue.solvers.filter((solver) => !rationed || suiteHolds(rationed, solver.suite)).map(({ id }) => id);
  const mostSeconds =
    rationed && !given && Object.keys(parameters).length === 0 ? MOST_SECONDS[rationed] : Number.POSITIVE_INFINITY;

  return cases.flatMap((definition) =>
    settingsOf(definition, suite, parameters).flatMap((setting) => {
      const resolutions =
        given ?? setting.resolutions ?? resolveCase(catalogue, definition.id, setting.parameters).study.resolutions;
      const entries = solvers.map((solver) =>
        entryOf(catalogue, { solver, case: definition.id, parameters: setting.parameters, resolutions }),
      );
      const runnable = entries.filter(({ unsupported, seconds }) => !unsupported && seconds <= mostSeconds);
      // A named case that no solver can run keeps its rows, for their reasons.
      const shown = namedSolvers.length > 0 || (namedCases.length > 0 && runnable.length === 0) ? entries : runnable;
      return shown.map(({ seconds: _, ...entry }) => entry);
    }),
  );
}
