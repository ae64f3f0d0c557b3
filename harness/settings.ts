/** Checks the values that a user gives against a case's parameters or a solver's options. */
import type { NumberSetting, Setting, Settings, SettingValue, SettingValues } from '../references/settings.js';
import { unknownName } from './suggest.js';
import { UsageError } from './usage-error.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A finite decimal, or a fraction such as 3/16. */
export function parseNumber(label: string, given: unknown): number {
  const parts = typeof given === 'string' ? given.split('/').map((part) => part.trim()) : [];
  const isText = parts.length > 0 && parts.length <= 2 && parts.every((part) => DECIMAL.test(part));
  const value = isText ? Number(parts[0]) / Number(parts[1] ?? 1) : given;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new UsageError(`${label} must be a finite number, not "${given}"`);
}

export function checkNumber(label: string, setting: Omit<NumberSetting, 'summary'>, given: unknown): number {
  const value = parseNumber(label, given);
  const { above, below, atLeast, atMost, oneOf } = setting;
  const rules: [broken: boolean, demand: string][] = [
    [setting.type === 'integer' && !Number.isInteger(value), 'a whole number'],
    [above !== undefined && value <= above, above === 0 ? 'positive' : `above ${above}`],
    [below !== undefined && value >= below, `below ${below}`],
    [atLeast !== undefined && value < atLeast, `at least ${atLeast}`],
    [atMost !== undefined && value > atMost, `at most ${atMost}`],
    [oneOf !== undefined && !oneOf.includes(value), `one of ${oneOf?.join(', ')}`],
  ];
  const demand = rules.find(([broken]) => broken)?.[1];
  if (demand) throw new UsageError(`${label} must be ${demand}, not ${given}`);
  return value;
}

export function checkChoice<Choice extends string>(label: string, choices: readonly Choice[], given: unknown): Choice {
  const choice = choices.find((candidate) => candidate.toLowerCase() === String(given).toLowerCase());
  if (choice === undefined) throw unknownName(label, String(given), choices);
  return choice;
}

function checkValue(label: string, setting: Setting, given: SettingValue): SettingValue {
  if (setting.type === 'choice') return checkChoice(`value for ${label}`, setting.choices, given);
  if (setting.type === 'text') return String(given);
  if (setting.type !== 'list') return checkNumber(label, setting, given);
  const items: readonly unknown[] = Array.isArray(given) ? given : String(given).split(',');
  if (items.length !== setting.names.length) {
    throw new UsageError(`${label} takes ${setting.names.length} numbers (${setting.names.join(',')}), not "${given}"`);
  }
  return items.map((item) => parseNumber(label, item));
}

/** Every setting's value: the one given, as text or typed, or its default. `kind` is "parameter" or "option". */
export function resolveSettings(
  kind: string,
  owner: string,
  settings: Settings,
  given: SettingValues,
): Record<string, SettingValue> {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(settings, name));
  if (unknown !== undefined) throw unknownName(`${kind} of ${owner}`, unknown, Object.keys(settings));
  return Object.fromEntries(
    Object.entries(settings).flatMap(([name, setting]) => {
      const value = given[name] ?? setting.default;
      return value === undefined ? [] : [[name, checkValue(`${kind} ${name} of ${owner}`, setting, value)]];
    }),
  );
}

/** Reads `key=value` texts. */
export function parseAssignments(label: string, texts: readonly string[]): Record<string, string> {
  const pairs = texts.map((text) => {
    const match = text.match(/^\s*([^=\s]+)\s*=\s*(\S.*?)\s*$/);
    if (!match) throw new UsageError(`${label}: expected key=value, not "${text}"`);
    return [match[1], match[2]];
  });
  const repeated = pairs.find(([key], index) => pairs.findIndex(([other]) => other === key) < index);
  if (repeated) throw new UsageError(`${label}: ${repeated[0]} is given twice`);
  return Object.fromEntries(pairs);
}
