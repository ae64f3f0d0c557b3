/** The papers whose schemes are built in, and what each claims: `papers/<id>.json`, with measurements in `recorded/`. */
import { existsSync, readdirSync } from 'node:fs';
import { readDataFile } from './data-file.js';

/** A value with a tolerance, as a fraction of it or in its own units; or bounds. */
export type Expectation =
  | { readonly value: number; readonly relative: number }
  | { readonly value: number; readonly absolute: number }
  | { readonly min?: number; readonly max?: number };

interface ClaimBase {
  readonly id: string;
  readonly statement: string;
  /** `cross-check`: the figure is an independent recomputation, not one that the paper prints. */
  readonly origin: 'paper' | 'cross-check';
}

export interface TestedClaim extends ClaimBase {
  /** The experiment, in `harness/experiments/<paper>.ts`, that measures it. */
  readonly experiment: string;
  readonly expected: Expectation;
  /** Where the tolerance comes from. */
  readonly basis: string;
  /** Why the measurement misses, as far as is known. With it a miss is an expected failure, and a hit a failure. */
  readonly cause?: string;
}

export interface UntestedClaim extends ClaimBase {
  /** What it would cost to test, or what the paper leaves out that a test needs. */
  readonly obstacle: string;
}

export type Claim = TestedClaim | UntestedClaim;

export interface Paper {
  readonly id: string;
  readonly citation: string;
  readonly summary: string;
  readonly solvers: readonly string[];
  /** What a reader of the paper must correct. */
  readonly errata: readonly string[];
  readonly claims: readonly Claim[];
}

const text = { type: 'string', minLength: 1 };
const number = { type: 'number' };
const strict = (required: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: 'object',
  required: Object.keys(required),
  additionalProperties: false,
  properties: { ...required, ...optional },
});
const claim = { id: text, statement: text, origin: { enum: ['paper', 'cross-check'] } };
const expected = {
  oneOf: [
    strict({ value: number, relative: number }),
    strict({ value: number, absolute: number }),
    { ...strict({}, { min: number, max: number }), minProperties: 1 },
  ],
};
const PAPER = strict({
  citation: text,
  summary: text,
  solvers: { type: 'array', items: text },
  errata: { type: 'array', items: text },
  claims: {
    type: 'array',
    minItems: 1,
    items: {
      oneOf: [
        strict({ ...claim, experiment: text, expected, basis: text }, { cause: text }),
        strict({ ...claim, obstacle: text }),
      ],
    },
  },
});
const RECORD = { type: 'object', additionalProperties: number };

export function paperIds(): string[] {
  const folder = new URL('./papers/', import.meta.url);
  return existsSync(folder)
    ? readdirSync(folder)
        .flatMap((name) => name.match(/^(.+)\.json$/)?.[1] ?? [])
        .sort()
    : [];
}

export const readPaper = (id: string): Paper => ({
  id,
  ...readDataFile<Omit<Paper, 'id'>>(`papers/${id}.json`, PAPER),
});

/** What was last measured for each of a paper's claims. */
export function readRecord(id: string): Readonly<Record<string, number>> {
  const path = `recorded/${id}.json`;
  return existsSync(new URL(path, import.meta.url)) ? readDataFile(path, RECORD) : {};
}

export function boundsOf(expectation: Expectation): { min?: number; max?: number; target?: number } {
  if (!('value' in expectation)) return expectation;
  const { value } = expectation;
  const slack = 'relative' in expectation ? Math.abs(value) * expectation.relative : expectation.absolute;
  return { target: value, min: value - slack, max: value + slack };
}
