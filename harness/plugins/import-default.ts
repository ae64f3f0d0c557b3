/** Imports a user's module, and checks the shape of what it exports. */
import { existsSync } from 'node:fs';
import * as modules from 'node:module';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, UsageError } from '../usage-error.js';

const SECONDS_TO_LOAD = 60;
let hooked = false;

function findsBoltzmark(path: string): boolean {
  try {
    return Boolean(createRequire(path).resolve('boltzmark'));
  } catch {
    return false;
  }
}

/** Hooks cost a thread, so only a module that may need them gets them. Whatever runs our own source has its own. */
function prepareFor(path: string): void {
  if (hooked || !import.meta.url.endsWith('.js') || (!/\.m?ts$/.test(path) && findsBoltzmark(path))) return;
  modules.register?.('./hooks.js', import.meta.url);
  hooked = true;
}

export async function importDefault(folder: string, file: string): Promise<Record<string, unknown>> {
  const path = resolve(folder, file);
  if (!existsSync(path)) throw new UsageError(`there is no file ${path}`);
  prepareFor(path);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`it is still loading after ${SECONDS_TO_LOAD} s`)),
      1000 * SECONDS_TO_LOAD,
    );
  });
  const exported = await Promise.race([import(pathToFileURL(path).href), late])
    .catch((error: unknown) => {
      throw new UsageError(`cannot load ${file}: ${messageOf(error)}`);
    })
    .finally(() => clearTimeout(timer));
  // CommonJS compiled from a module keeps its default export one level down.
  const value: unknown = exported.default?.__esModule ? exported.default.default : exported.default;
  if (typeof value === 'object' && value !== null) return value as Record<string, unknown>;
  throw new UsageError(
    value === undefined
      ? `${file} has no default export (it exports ${Object.keys(exported).join(', ') || 'nothing'})`
      : `the default export of ${file} must be an object, not ${value === null ? 'null' : `a ${typeof value}`}`,
  );
}

/** For each member: the test that it must pass, and what it should be, in words. */
export type Shape = Readonly<Record<string, readonly [test: (value: unknown) => boolean, wanted: string]>>;

export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function assertShape(what: string, value: unknown, shape: Shape): void {
  const wrong = Object.entries(shape).filter(([name, [test]]) => !isObject(value) || !test(value[name]));
  if (wrong.length > 0)
    throw new UsageError(`${what}: ${wrong.map(([name, [, wanted]]) => `"${name}" must be ${wanted}`).join('; ')}`);
}

const SETTING_TYPES: readonly unknown[] = ['number', 'integer', 'choice', 'list'];

export const OPTIONAL_SETTINGS: Shape[string] = [
  (value = {}) =>
    isObject(value) && Object.values(value).every((item) => isObject(item) && SETTING_TYPES.includes(item.type)),
  'declarations by name, such as { viscosity: { type: "number", default: 0.1, summary: "..." } }',
];
