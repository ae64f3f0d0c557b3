/** Decides what each column holds: what the user said, then what its name says. A doubt is refused, never guessed. */
import { AXES, type Axis, COORDINATES, FIELDS, type Problem } from '../../references/problem.js';
import { ROLES, roleOf, SERIES } from './names.js';
import { columnAt, describeColumns, type Selected } from './select-column.js';
import { isConstant, Malformed, type Table } from './table.js';

/** By role. */
export type Mapping = Readonly<Record<string, Selected>>;

export const varyingAxes = ({ domain }: Problem): Axis[] => AXES.filter((axis) => !domain.uniform[axis]);
export const isSeries = (mapping: Mapping): boolean => 't' in mapping && !COORDINATES.some((name) => name in mapping);

/** In a field of a fluid that has a temperature, T is that, unless something else is or T is one time. */
function meansTemperature({ columns }: Table, index: number, roles: readonly (string | undefined)[]): boolean {
  const { name = '', values } = columns[index];
  if (!/^t(?![a-z])/i.test(name) || roles.includes('temperature')) return false;
  if (roles.filter((role) => role === 't').length > 1) return name.startsWith('T');
  const capitalMeansNothing = columns.every((column) => column.name === column.name?.toUpperCase());
  return !(isConstant(values) && (name.startsWith('t') || capitalMeansNothing));
}

function rolesByName(table: Table, problem: Problem, given: Mapping): (string | undefined)[] {
  const taken = Object.values(given).flatMap(({ sources }) => sources);
  const named = table.columns.map(({ name = '' }, index) => (taken.includes(index) ? undefined : roleOf(name)));
  const present = [...named, ...Object.keys(given)];
  const isArray = table.shape !== undefined && FIELDS.some((role) => present.includes(role));
  const inSpace =
    isArray || table.columns.length === 1 || [...COORDINATES, 'position'].some((role) => present.includes(role));
  const hasTemperature = ['gas', 'boussinesq', 'supercritical'].includes(problem.physics.kind);
  const [line, ...others] = varyingAxes(problem).map((axis) => COORDINATES[axis]);
  const alongLine = (role: string): string | undefined =>
    others.length === 0 && !present.includes(role) ? role : undefined;
  return named.map((role, index) => {
    if (role === 'position') return alongLine(line);
    if (role === 'velocity') return alongLine('ux');
    if (role === 't' && inSpace && hasTemperature && meansTemperature(table, index, present)) return 'temperature';
    return inSpace && SERIES.some((name) => name === role) ? undefined : role;
  });
}

function exampleFor(problem: Problem): string {
  const coordinates = varyingAxes(problem).map((axis) => COORDINATES[axis]);
  const fields =
    problem.physics.kind === 'gas' ? ['density', 'ux', 'pressure'] : coordinates.map((_, axis) => FIELDS[axis]);
  return [...coordinates, ...fields].map((role, index) => `${role}=${index + 1}`).join();
}

/** `hasHistory`: the case measures a time series, so a table with no coordinates may be one. */
export function mapColumns(table: Table, problem: Problem, given: Mapping, hasHistory: boolean): Mapping {
  const refuse = (cause: string, flag: string): Malformed =>
    new Malformed(`${cause}: ${describeColumns(table)}. Say which is which, as in --columns ${flag}`);
  const roles = rolesByName(table, problem, given);
  const mapping: Record<string, Selected> = {};
  for (const role of new Set([...ROLES, ...Object.keys(given)])) {
    const found = roles.flatMap((candidate, index) => (candidate === role ? [index] : []));
    if (Object.hasOwn(given, role)) mapping[role] = given[role];
    else if (found.length > 1) throw refuse(`more than one column could be ${role}`, `${role}=${found[0] + 1}`);
    else if (found.length === 1) mapping[role] = columnAt(table, found[0]);
  }
  if (hasHistory && isSeries(mapping)) {
    table.columns.forEach(({ name, fault }, index) => {
      const used = Object.values(mapping).some(({ sources }) => sources.includes(index));
      if (name && /^[a-z]\w*$/i.test(name) && !fault && !used && !roles[index])
        mapping[name] ??= columnAt(table, index);
    });
    if (Object.keys(mapping).length > 1) return mapping;
  }
  const example = `${exampleFor(problem)}${hasHistory ? ', or for a time series t=1,energy=2' : ''}`;
  if (!FIELDS.some((name) => name in mapping)) throw refuse('no column is known to hold a field', example);
  const placed = table.shape !== undefined || varyingAxes(problem).some((axis) => COORDINATES[axis] in mapping);
  if (!placed && varyingAxes(problem).length > 0)
    throw refuse(
      `no column is known to hold ${varyingAxes(problem)
        .map((axis) => COORDINATES[axis])
        .join(' or ')}`,
      example,
    );
  if (varyingAxes(problem).length === 1 && !mapping.ux && !given.uy && /^v$/i.test(mapping.uy?.label ?? ''))
    throw refuse('v could be ux or uy', 'ux=v');
  return mapping;
}

export const describeMapping = (mapping: Mapping): string =>
  Object.entries(mapping)
    .map(([role, { label }]) => `${role} = ${label}`)
    .join(', ');
