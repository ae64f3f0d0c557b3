/** From what the user selected to the refinements that will run. */
import type { Case, Suite } from '../references/case.js';
import type { Problem } from '../references/problem.js';
import type { SettingValues } from '../references/settings.js';
import type { LeftOut } from '../reports/results.js';
import type { Solver } from '../solvers/solver.js';
import { type Catalogue, findCase, findSolver, type Pairing, resolvePairing, resolveSolver } from './catalogue.js';
import { estimateCost, problemsOf } from './run/cost.js';
import { checkNumber } from './settings.js';
import { unknownName } from './suggest.js';
import { listedCases, type Posing, posingsOf, suiteHolds, suiteOf } from './suites.js';
import { UsageError } from './usage-error.js';

export interface Selection {
  /** Each is `id` or `id:key=value,...`. Default: every solver that supports the case. */
  readonly solvers?: readonly string[];
  /** Default: those of the suite. */
  readonly cases?: readonly string[];
  /** `quick`, `standard`, `full`, or one of the config's. Default, unless cases are named: the config's, or `quick`. */
  readonly suite?: string;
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

export function checkResolutions(given: readonly unknown[]): number[] {
  if (given.length === 0) throw new UsageError('at least one resolution is needed');
  return [...new Set(given.map((resolution) => checkNumber('a resolution', RESOLUTION, resolution)))].sort(
    (a, b) => a - b,
  );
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

function priceEntry(
  catalogue: Catalogue,
  text: string,
  posing: Posing,
  given?: readonly number[],
): Entry & { readonly seconds: number } {
  const pairing = { solver: text, case: posing.case, parameters: posing.parameters };
  const { solver, study } = resolvePairing(catalogue, pairing);
  const resolutions = given ?? posing.resolutions ?? study.resolutions;
  const listed = listedCases(catalogue, text);
  const unsupported =
    listed && !listed.includes(posing.case)
      ? `the config lists only ${listed.join(', ')} for it`
      : whyUnsupported(solver, problemsOf(study), resolutions);
  const seconds = unsupported
    ? 0
    : resolutions.reduce((total, resolution) => total + estimateCost(solver, study, resolution).seconds, 0);
  return { ...pairing, resolutions, unsupported, seconds };
}

export interface Planned {
  readonly entries: readonly Entry[];
  readonly leftOut: readonly LeftOut[];
}

/** A solver that was asked for by name gets a row even where it cannot run; the others appear only where they can. */
export function planSelection(catalogue: Catalogue, selection: Selection): Planned {
  const { parameters = {} } = selection;
  const suite = suiteOf(catalogue, selection);
  const namedSolvers = [...new Set(selection.solvers?.length ? selection.solvers : suite.own?.solvers)];
  for (const text of namedSolvers) resolveSolver(catalogue, text);
  const casesAreNamed = Boolean(selection.cases?.length || suite.own?.cases);
  const rationed = namedSolvers.length === 0 && !casesAreNamed ? suite.builtIn : undefined;
  const solvers =
    namedSolvers.length > 0
      ? namedSolvers
      : catalogue.solvers.filter((solver) => !rationed || suiteHolds(rationed, solver.suite)).map(({ id }) => id);
  const posings = posingsOf(catalogue, selection, solvers);
  assertParametersAreUsed([...new Set(posings.map((posing) => findCase(catalogue, posing.case)))], parameters);
  const given = selection.resolutions && checkResolutions(selection.resolutions);
  const mostSeconds =
    rationed && !given && Object.keys(parameters).length === 0 ? MOST_SECONDS[rationed] : Number.POSITIVE_INFINITY;

  const planned = posings.map((posing): Planned => {
    const entries = posing.solvers.map((solver) => priceEntry(catalogue, solver, posing, given));
    const runnable = entries.filter(
      ({ solver, unsupported, seconds }) =>
        !unsupported && (seconds <= mostSeconds || findSolver(catalogue, solver).own),
    );
    // A named case that no solver can run keeps its rows, for their reasons.
    const shown = namedSolvers.length > 0 || (casesAreNamed && runnable.length === 0) ? entries : runnable;
    return {
      entries: shown.map(({ seconds: _, ...entry }) => entry),
      leftOut: entries
        .filter((entry) => !entry.unsupported && !shown.includes(entry))
        .map(({ solver, case: id, parameters: posed, seconds }) => ({
          solver,
          case: id,
          parameters: posed as LeftOut['parameters'],
          seconds: Math.ceil(seconds),
        })),
    };
  });
  return { entries: planned.flatMap(({ entries }) => entries), leftOut: planned.flatMap(({ leftOut }) => leftOut) };
}

export const planEntries = (catalogue: Catalogue, selection: Selection): readonly Entry[] =>
  planSelection(catalogue, selection).entries;
