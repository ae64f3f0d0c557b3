/** Brings what people type to the schema's own spelling, and then checks it against the schema. */
import { readFileSync } from 'node:fs';
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { unknownName } from '../suggest.js';
import { ConfigError, type KeyPath } from './config.js';
import type { ParsedConfig } from './parse.js';

interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | false;
  readonly items?: Schema;
  readonly definitions?: Readonly<Record<string, Schema>>;
}

const SCHEMA: Schema = JSON.parse(readFileSync(new URL('./config.schema.json', import.meta.url), 'utf8'));
let validate: ValidateFunction | undefined;

/** With a point or a decimal comma. `1,000` could be either of two numbers, so it is not one. */
const NUMBER = /^(?![+-]?[1-9]\d{0,2},\d{3}$)[+-]?(\d+[.,]?\d*|\.\d+)(e[+-]?\d+)?$/i;

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The known name that differs only in letter case or in spaces around it, or else the name itself. */
export const spelling = (name: string, known: readonly string[]): string =>
  known.includes(name) ? name : (known.find((other) => other.toLowerCase() === name.trim().toLowerCase()) ?? name);

function respell(value: unknown, given: Schema, keys: KeyPath, parsed: ParsedConfig): unknown {
  const schema = SCHEMA.definitions?.[given.$ref?.split('/').at(-1) ?? ''] ?? given;
  const types = schema === SCHEMA.definitions?.word ? ['string'] : [schema.type].flat();
  if (Array.isArray(value))
    return value.map((item, index) => respell(item, schema.items ?? {}, [...keys, index], parsed));
  if (!isMapping(value)) {
    if (value === null) return schema.type === 'object' ? {} : value;
    if (types.includes('string') && !types.includes(typeof value)) return parsed.textOf(keys) ?? String(value);
    if (typeof value !== 'string') return value;
    const wantsNumber = !types.includes('string') && (types.includes('number') || types.includes('integer'));
    return wantsNumber && NUMBER.test(value.trim())
      ? Number(value.replace(',', '.'))
      : spelling(value, schema.enum ?? []);
  }
  const [first] = Object.keys(value);
  // YAML reads an unquoted {n} as a mapping with one key and no value.
  if (types.join() === 'string' && Object.keys(value).length === 1 && value[first] === null) return `{${first}}`;
  const result = new Map<string, unknown>();
  for (const [typed, item] of Object.entries(value)) {
    const key = spelling(typed, Object.keys(schema.properties ?? {}));
    if (result.has(key)) throw new ConfigError([...keys, typed], 'this key is given twice');
    const known = schema.properties && Object.hasOwn(schema.properties, key) ? schema.properties[key] : undefined;
    result.set(key, respell(item, known ?? (schema.additionalProperties || {}), [...keys, typed], parsed));
  }
  return Object.fromEntries(result);
}

const TYPES: Readonly<Record<string, string>> = {
  object: 'a mapping of keys to values',
  array: 'a list',
  string: 'a text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
};
const RELATIONS: Readonly<Record<string, string>> = { '>': 'above', '>=': 'at least', '<=': 'at most' };

function describe(value: unknown): string {
  if (value === null) return 'empty';
  return typeof value === 'object'
    ? TYPES[Array.isArray(value) ? 'array' : 'object']
    : JSON.stringify(value).slice(0, 60);
}

function explain({
  instancePath,
  keyword,
  params,
  data,
  parentSchema,
  propertyName,
  message,
}: ErrorObject): ConfigError {
  const keys = instancePath
    .split('/')
    .slice(1)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key.replaceAll('~1', '/').replaceAll('~0', '~')));
  if (propertyName !== undefined)
    return new ConfigError([...keys, propertyName], `a name here must match ${params.pattern}`);
  if (keyword === 'additionalProperties') {
    const key = params.additionalProperty;
    return new ConfigError([...keys, key], unknownName('key', key, Object.keys(parentSchema?.properties)).message);
  }
  if (keyword === 'enum')
    return new ConfigError(keys, unknownName('value', String(data), params.allowedValues).message);
  if (keyword === 'required') return new ConfigError(keys, `"${params.missingProperty}" is missing`);
  if (keyword === 'type') {
    const wanted = [params.type].flat().map((type) => TYPES[type]);
    const advice = keys.at(-1) === 'command' ? '; no shell splits it, so write ["./solver", "{n}", "{output}"]' : '';
    return new ConfigError(keys, `must be ${wanted.join(' or ')}, not ${describe(data)}${advice}`);
  }
  if (params.comparison)
    return new ConfigError(keys, `must be ${RELATIONS[params.comparison]} ${params.limit}, not ${data}`);
  return new ConfigError(keys, keyword.startsWith('min') ? 'must not be empty' : String(message));
}

/** The config's data in the schema's spelling. Throws a ConfigError at the first place that breaks the schema. */
export function conform(parsed: ParsedConfig): object {
  const value = respell(parsed.value, SCHEMA, [], parsed);
  validate ??= new Ajv({ allowUnionTypes: true, verbose: true, validateSchema: false, meta: false }).compile(SCHEMA);
  if (!validate(value)) throw explain((validate.errors as ErrorObject[])[0]);
  return value as object;
}
