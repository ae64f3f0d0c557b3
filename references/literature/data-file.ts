/** Reads the project's own JSON data, checked against a schema. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Ajv } from 'ajv';

let ajv: Ajv | undefined;

/** `path` is relative to this folder. ajv is loaded on first use: most commands read no data file. */
export function readDataFile<T>(path: string, schema: object): T {
  ajv ??= new (createRequire(import.meta.url)('ajv') as typeof import('ajv')).Ajv({ allowUnionTypes: true });
  const data: unknown = JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
  const validate = ajv.compile<T>(schema);
  if (!validate(data)) throw new Error(`references/literature/${path}: ${ajv.errorsText(validate.errors)}`);
  return data;
}
