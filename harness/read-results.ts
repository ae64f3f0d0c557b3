/** Reads a result document that a user names. */
import { type Results, SCHEMA_VERSION } from '../reports/results.js';
import { findSchemaViolation } from '../reports/validate.js';
import { readJson } from './files/read-json.js';
import { UsageError } from './usage-error.js';

/** Throws a UsageError that names the file, the place and the cause. */
export function readResults(path: string): Results {
  const value = readJson(path);
  const version = (value as { schemaVersion?: unknown } | null)?.schemaVersion;
  if (typeof version === 'number' && version > SCHEMA_VERSION)
    throw new UsageError(
      `${path}: its schemaVersion is ${version}, and this boltzmark reads ${SCHEMA_VERSION}; a newer boltzmark wrote it`,
    );
  const violation = findSchemaViolation(value);
  if (violation) throw new UsageError(`${path}: not a result document: ${violation}`);
  return value as Results;
}
