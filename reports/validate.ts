/** Checks that a value is a result document. */
import { readFileSync } from 'node:fs';
import { Ajv, type ValidateFunction } from 'ajv';
import type { Results } from './results.js';

let validator: ValidateFunction<Results> | undefined;

/** The first place at which the value departs from the schema, and how; `undefined` if it is a result document. */
export function findSchemaViolation(value: unknown): string | undefined {
  validator ??= new Ajv({ allowUnionTypes: true }).compile<Results>(
    JSON.parse(readFileSync(new URL('./results.schema.json', import.meta.url), 'utf8')),
  );
  if (validator(value)) return undefined;
  const [{ instancePath, message, params }] = validator.errors ?? [];
  const allowed = params.allowedValues ?? params.allowedValue;
  return `${instancePath || 'the document'} ${message}${allowed === undefined ? '' : `: ${[allowed].flat().join(', ')}`}`;
}
