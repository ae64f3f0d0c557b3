/** The `{name}` marks in a command. `{{name}}` is the text `{name}`; a shell's `${NAME}` and other braces stay as they are. */
import type { SettingValues } from '../../references/settings.js';
import { type CommandEntry, ConfigError, type KeyPath } from '../config/config.js';
import { unknownName } from '../suggest.js';

const MARK = /\{\{([A-Za-z]\w*)\}\}|(?<!\$)\{([A-Za-z]\w*)\}/g;
const ALL_PARAMETERS = '{params}';
const RESERVED = ['case', 'n', 'params', 'output', 'folder', 'problem'];
/** These are paths that depend on the output's name. */
const PATHS = ['output', 'folder', 'problem', 'params'];

const namesIn = (text: string): string[] => [...text.matchAll(MARK)].flatMap(([, , name]) => name ?? []);

export const outputsOf = ({ output = 'output.csv' }: CommandEntry): string[] => [output].flat();

function textsOf(entry: CommandEntry): [KeyPath, string][] {
  return [
    ...entry.command.map((word, index): [KeyPath, string] => [['command', index], word]),
    ...Object.entries(entry.env ?? {}).map(([name, value]): [KeyPath, string] => [['env', name], value]),
    ...outputsOf(entry).map((name): [KeyPath, string] => [['output'], name]),
  ];
}

export const placeholdersOf = (entry: CommandEntry): Set<string> =>
  new Set(textsOf(entry).flatMap(([, text]) => namesIn(text)));

/** The placeholders that only a case's parameters can fill. */
export const parametersNeeded = (entry: CommandEntry): string[] =>
  [...placeholdersOf(entry)].filter((name) => !RESERVED.includes(name) && !Object.hasOwn(entry.options ?? {}, name));

/** A list is written `1,0,1`, and a number with all its digits. */
export function fill(text: string, values: SettingValues): string {
  return text.replace(MARK, (_, literal?: string, name = '') => (literal ? `{${literal}}` : String(values[name])));
}

export function fillArguments(command: readonly string[], values: SettingValues, parameters: SettingValues): string[] {
  const assignments = Object.entries(parameters).map(([name, value]) => `${name}=${value}`);
  return command.flatMap((word) => (word === ALL_PARAMETERS ? assignments : fill(word, values)));
}

/** `parameters` holds the parameter names of each case that the solver may run. */
export function assertPlaceholders(
  entry: CommandEntry,
  parameters: ReadonlyMap<string, readonly string[]>,
  keys: KeyPath,
): void {
  const known = [...new Set([...parameters.values()].flat())];
  const needed = parametersNeeded(entry);
  const clash = Object.keys(entry.options ?? {}).find(
    (name) => RESERVED.includes(name) || (entry.cases && known.includes(name)),
  );
  if (clash)
    throw new ConfigError(
      [...keys, 'options', clash],
      `{${clash}} already has a meaning; give the option another name`,
    );
  if (entry.command[0] === '') throw new ConfigError([...keys, 'command', 0], 'the program has no name');
  for (const [place, text] of textsOf(entry)) {
    const refuse = (message: string): never => {
      throw new ConfigError([...keys, ...place], message);
    };
    for (const name of namesIn(text)) {
      if (place[0] === 'output' && PATHS.includes(name)) refuse(`{${name}} cannot be part of the output's name`);
      if (name === 'params' && (text !== ALL_PARAMETERS || place[0] !== 'command'))
        refuse('{params} must be a whole argument of the command');
      if (!needed.includes(name)) continue;
      if (!known.includes(name)) {
        const { message } = unknownName('placeholder', name, [
          ...RESERVED,
          ...Object.keys(entry.options ?? {}),
          ...known,
        ]);
        refuse(`${message} For the text itself, write {{${name}}}.`);
      }
      const without = entry.cases?.find((listed) => !parameters.get(listed.case)?.includes(name));
      if (without) refuse(`${without.case} has no parameter "${name}"; {params} passes whichever a case has`);
    }
  }
}
