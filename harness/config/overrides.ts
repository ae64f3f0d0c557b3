/** What a config says of one solver on one case. The narrower statement wins. */
import type { Case } from '../../references/case.js';
import type { SettingValues } from '../../references/settings.js';
import type { CommandEntry, Config, ModuleEntry, Overrides, Tolerances } from './config.js';

/** `solver` is `id` or `id:key=value,...`. */
export function entryOf(config: Config | undefined, solver: string): CommandEntry | ModuleEntry | undefined {
  const [id] = solver.split(':');
  return config && Object.hasOwn(config.solvers, id) ? config.solvers[id] : undefined;
}

/** Those of the values that are parameters of the case. */
export const parametersFor = (definition: Case, values: SettingValues = {}): SettingValues =>
  Object.fromEntries(Object.entries(values).filter(([name]) => Object.hasOwn(definition.parameters, name)));

/** The case's own entry has already gone into its default parameters and resolutions. */
export function overridesOf(
  config: Config | undefined,
  solver: string,
  definition: Case,
): Overrides & { readonly tolerances: Tolerances } {
  const entry = entryOf(config, solver);
  const listed = entry?.cases?.find((item) => item.case === definition.id);
  return {
    parameters: { ...parametersFor(definition, entry?.parameters), ...listed?.parameters },
    resolutions: listed?.resolutions ?? entry?.resolutions,
    tolerances: { ...config?.cases[definition.id]?.tolerances, ...entry?.tolerances, ...listed?.tolerances },
  };
}

/** The arguments that make a replayed command see the same config. */
export const configArguments = (config: Config | undefined): string[] => (config ? ['--config', config.path] : []);
