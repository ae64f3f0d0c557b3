import type { Reference, Study, Table } from '../../references/case.js';
import { AXES, COORDINATES, FIELDS, type Vector, vector } from '../../references/problem.js';
import type { SettingValues } from '../../references/settings.js';
import { BUILT_IN, type Catalogue, resolveCase } from '../catalogue.js';
import { checkNumber } from '../settings.js';
import { UsageError } from '../usage-error.js';

export interface ReferenceOptions {
  readonly case: string;
  readonly parameters?: SettingValues;
  /** Cell centres along each axis on which the flow varies. Default: 64, or 16 in three dimensions. */
  readonly points?: number;
  readonly catalogue?: Catalogue;
}

export interface ReferenceAnswer {
  readonly case: string;
  readonly parameters: SettingValues;
  readonly reference: Reference;
  /** The time of `table`; absent for a steady flow. */
  readonly time?: number;
  readonly quantities: Readonly<Record<string, number>>;
  /** Columns of the true fields, or of the published values; absent if only quantities are known. */
  readonly table?: Table;
}

const MOST_ROWS = 2 ** 21;

function sampleExact(
  { problem: { domain } }: Study,
  exact: NonNullable<Study['exact']>,
  time: number,
  points?: number,
): Table {
  const varying = AXES.filter((axis) => !domain.uniform[axis]);
  const count = points ?? (varying.length === 3 ? 16 : 64);
  const length = count ** varying.length;
  if (length > MOST_ROWS)
    throw new UsageError(
      `${count} points along each of ${varying.length} axes make ${length} rows; the limit is ${MOST_ROWS}`,
    );
  const places = Array.from(
    { length },
    (_, row): Vector =>
      vector((axis) => {
        if (!varying.includes(axis)) return domain.origin[axis];
        const index = Math.floor(row / count ** varying.indexOf(axis)) % count;
        return domain.origin[axis] + (domain.size[axis] * (index + 0.5)) / count;
      }),
  );
  const states = places.map((place) => exact(place, time));
  return Object.fromEntries([
    ...varying.map((axis) => [COORDINATES[axis], places.map((place) => place[axis])]),
    ...FIELDS.filter((name) => name in states[0]).map((name) => [name, states.map((state) => state[name])]),
  ]);
}

/** The true answer of a case. */
export function reference({
  case: id,
  parameters: given,
  points,
  catalogue = BUILT_IN,
}: ReferenceOptions): ReferenceAnswer {
  const count =
    points === undefined ? undefined : checkNumber('the number of points', { type: 'integer', atLeast: 1 }, points);
  const { study, parameters } = resolveCase(catalogue, id, given);
  const { schedule } = study.problem;
  const time = schedule.kind === 'transient' ? schedule.endTime : undefined;
  return {
    case: id,
    parameters,
    reference: study.reference,
    time,
    quantities: study.quantities?.() ?? {},
    table: study.table?.() ?? (study.exact && sampleExact(study, study.exact, time ?? 0, count)),
  };
}
