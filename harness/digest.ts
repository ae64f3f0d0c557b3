import { createHash } from 'node:crypto';

/** A short name for some JSON data, the same on every machine. */
export const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 24);
