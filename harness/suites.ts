/** Which cases a selection holds, at which settings, and for which solvers. */
import { type Case, SUITES, type Suite } from '../references/case.js';
import type { SettingValues } from '../references/settings.js';
import { type Catalogue, findCase } from './catalogue.js';
import type { SuiteEntry } from './config/config.js';
import { entryOf, parametersFor } from './config/overrides.js';
import type { Selection } from './plan.js';
import { checkChoice } from './settings.js';

/** A case at one setting, and the solvers to try on it. */
export interface Posing {
  readonly case: string;
  readonly parameters: SettingValues;
  readonly resolutions?: readonly number[];
  readonly solvers: readonly string[];
}

export interface ChosenSuite {
  /** The built-in suite that cases are drawn from. */
  readonly builtIn?: Suite;
  /** The config's suite. If it lists no cases, it draws on `quick`. */
  readonly own?: SuiteEntry;
}

export const suiteHolds = (suite: Suite, first: Suite): boolean => SUITES.indexOf(first) <= SUITES.indexOf(suite);

export function suiteOf({ config }: Catalogue, { suite, cases }: Selection): ChosenSuite {
  if (suite === undefined && cases?.length) return {};
  const name = checkChoice(
    'suite',
    [...SUITES, ...Object.keys(config?.suites ?? {})],
    suite ?? config?.defaultSuite ?? 'quick',
  );
  const own = config?.suites[name];
  return own ? { own, builtIn: own.cases ? undefined : 'quick' } : { builtIn: name as Suite };
}

/** The only cases that the config lets a solver run, if it names any. */
export const listedCases = ({ config }: Catalogue, solver: string): string[] | undefined =>
  entryOf(config, solver)?.cases?.map((listed) => listed.case);

export function posingsOf(catalogue: Catalogue, selection: Selection, solvers: readonly string[]): Posing[] {
  const { builtIn, own } = suiteOf(catalogue, selection);
  const lists = (solver: string, id: string): boolean | undefined => listedCases(catalogue, solver)?.includes(id);
  const givenFor = (id: string): SettingValues => parametersFor(findCase(catalogue, id), selection.parameters);

  /** Variants are for solvers that take any flow: one with a list of cases may not be told a variant's parameters. */
  function withVariants({ id, variants = [] }: Case, chosen: readonly string[]): Posing[] {
    const parameters = givenFor(id);
    const general = chosen.filter((solver) => lists(solver, id) === undefined);
    const held = variants.filter(
      ({ suite }) => builtIn && suiteHolds(builtIn, suite) && Object.keys(parameters).length === 0,
    );
    return [
      { case: id, parameters, solvers: chosen },
      ...held.map((variant) => ({ ...variant, case: id, solvers: general })),
    ];
  }

  const ofOwnSuite = (own?.cases ?? []).map(
    (listed): Posing => ({ ...listed, parameters: { ...listed.parameters, ...givenFor(listed.case) }, solvers }),
  );
  if (selection.cases?.length) {
    return [...new Set(selection.cases)].flatMap((id) => {
      const found = ofOwnSuite.filter((posing) => posing.case === id);
      return found.length > 0 ? found : withVariants(findCase(catalogue, id), solvers);
    });
  }
  if (!builtIn) return ofOwnSuite;
  // Unless a built-in suite was asked for, a solver runs all the cases that it lists, whichever suite holds them.
  const beyondSuite = own !== undefined || selection.suite === undefined;
  return catalogue.cases.flatMap((definition) => {
    const held = suiteHolds(builtIn, definition.suite);
    const chosen = solvers.filter((solver) => {
      const listed = lists(solver, definition.id);
      return listed === undefined ? held : listed && (held || beyondSuite);
    });
    return chosen.length > 0 ? withVariants(definition, chosen) : [];
  });
}
