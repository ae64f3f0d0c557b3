/** For experiments on a paper's own set-up, where it is not quite that of any case. */
import type { Study } from '../../references/case.js';
import type { ViscousGas } from '../../references/cases/compressible/gas-parameters.js';
import { CASES } from '../../references/cases/registry.js';
import { type Problem, pointOf, type SettingValues, type Snapshot, type Vector } from '../../references/problem.js';
import { simulate } from '../run/simulate.js';
import type { Laboratory } from './experiment.js';

/** The parameters of a case for a monatomic gas in lattice units, with a fixed relaxation time of 1/2 + `relaxation`. */
export const latticeGas = (temperature: number, relaxation: number): ViscousGas => ({
  gamma: 5 / 3,
  gasConstant: 1,
  density: 1,
  temperature,
  viscosity: relaxation * temperature,
  prandtl: 1,
  viscosityLaw: 'pressure',
});

/** Every parameter must be given. */
export const studyOf = (id: string, parameters: SettingValues): Study =>
  CASES.filter((each) => each.id === id)[0].setUp(parameters);

/** The flow at a time, whatever the Problem's own schedule, and whether or not the solver would accept it. */
export async function flowAt(
  { solver, context }: Laboratory,
  name: string,
  problem: Omit<Problem, 'schedule'>,
  resolution: number,
  endTime: number,
): Promise<Snapshot> {
  const timed: Problem = { ...problem, schedule: { kind: 'transient', endTime } };
  return (await simulate(solver(name), timed, resolution, context)).history.final;
}

/** The largest and the root mean square of a field's departure from a profile. */
export function departureOf(
  snapshot: Snapshot,
  field: keyof Snapshot['fields'],
  profile: (point: Vector) => number,
): { largest: number; rms: number } {
  const errors = Array.from(snapshot.fields[field] ?? [], (value, at) =>
    Math.abs(value - profile(pointOf(snapshot, at))),
  );
  return { largest: Math.max(...errors), rms: Math.hypot(...errors) / Math.sqrt(errors.length) };
}

/** The largest error of the four levels between a shock tube's waves. */
export const plateauError = (metrics: Readonly<Record<string, number>>): number =>
  Math.max(...['Pressure', 'Velocity', 'DensityLeft', 'DensityRight'].map((level) => metrics[`star${level}.error`]));
