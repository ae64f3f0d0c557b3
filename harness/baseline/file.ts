/** A baseline on disk: sorted, versioned, and one line for each error, so that a change shows as a small diff. */
import { Ajv } from 'ajv';
import { writeAtomically } from '../atomic-write.js';
import { readJson } from '../files/read-json.js';
import { UsageError } from '../usage-error.js';
import type { Baseline, BaselineEntry } from './entries.js';

export const BASELINE_VERSION = 1;

const mapOf = (values: object): object => ({ type: 'object', additionalProperties: values });
const SCHEMA = {
  type: 'object',
  required: ['baselineVersion', 'entries'],
  properties: {
    baselineVersion: { const: BASELINE_VERSION },
    entries: {
      type: 'array',
      items: {
        type: 'object',
        required: ['solver', 'case', 'parameters', 'errors'],
        additionalProperties: false,
        properties: {
          solver: { type: 'string' },
          case: { type: 'string' },
          parameters: mapOf({ type: ['number', 'string', 'array'], items: { type: 'number' } }),
          suite: { type: 'string' },
          named: { type: 'boolean' },
          errors: { ...mapOf({ ...mapOf({ type: 'number', minimum: 0 }), minProperties: 1 }), minProperties: 1 },
          orders: mapOf({ type: 'number' }),
        },
      },
    },
  },
};

/** Refuses a corrupt or newer file, and never changes it. */
export function readBaseline(path: string): Baseline {
  const data = readJson(path);
  const version = (data as { baselineVersion?: unknown } | null)?.baselineVersion;
  if (typeof version === 'number' && version > BASELINE_VERSION) {
    throw new UsageError(
      `${path}: baseline format ${version} is newer than this boltzmark reads (${BASELINE_VERSION}); upgrade boltzmark`,
    );
  }
  const validate = new Ajv({ allowUnionTypes: true }).compile<Baseline>(SCHEMA);
  if (validate(data)) return { entries: data.entries };
  const [{ instancePath, message, params }] = validate.errors ?? [];
  const detail = params.additionalProperty ?? params.allowedValue;
  throw new UsageError(
    `${path}: not a baseline: ${instancePath || 'the file'} ${message}${detail === undefined ? '' : `: ${JSON.stringify(detail)}`}`,
  );
}

const inline = (value: unknown): string => JSON.stringify(value, null, 1).replace(/\n */g, ' ');
const byKey = <T>(record: Readonly<Record<string, T>>): [string, T][] =>
  Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));

function formatEntry({ solver, case: id, suite, named, parameters, errors, orders }: BaselineEntry): string {
  const lines = [
    inline({ case: id, solver, suite, named }).slice(2, -2),
    `"parameters": ${inline(Object.fromEntries(byKey(parameters)))}`,
    `"errors": {\n${byKey(errors)
      .map(([metric, levels]) => `        ${JSON.stringify(metric)}: ${inline(levels)}`)
      .join(',\n')}\n      }`,
    ...(orders ? [`"orders": ${inline(Object.fromEntries(byKey(orders)))}`] : []),
  ];
  return `    {\n      ${lines.join(',\n      ')}\n    }`;
}

export function writeBaseline(path: string, { entries }: Baseline): void {
  const sortKey = (entry: BaselineEntry): string =>
    [entry.case, entry.solver, JSON.stringify(byKey(entry.parameters))].join('\0');
  const sorted = entries.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  writeAtomically(
    path,
    `{\n  "baselineVersion": ${BASELINE_VERSION},\n  "entries": [\n${sorted.map(formatEntry).join(',\n')}\n  ]\n}\n`,
  );
}
