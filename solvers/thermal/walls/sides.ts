/** What the walls that meet at a link or a node ask of it. */
import { type Vector, vector } from '../../../references/problem.js';
import { wallVelocity } from '../../streaming/flow/bounce-back.js';
import type { CutLink } from '../../streaming/model.js';
import { storedTemperature, type ThermalSetup } from '../scheme.js';

export type Met = CutLink['crossed'];

/** For walls whose temperature does not vary. */
const ANYWHERE: Vector = [0, 0, 0];

/** The stored temperature of one wall at a point of it; `undefined` where it is insulated. */
export function temperatureOf(
  setup: ThermalSetup,
  { axis, side }: Met[number],
  point: Vector = ANYWHERE,
): number | undefined {
  const boundary = setup.problem.boundaries[axis][side];
  const given = boundary.kind === 'wall' ? boundary.temperature : undefined;
  const temperature = typeof given === 'function' ? given(point) : given;
  return temperature === undefined ? undefined : storedTemperature(setup, temperature);
}

/** Where walls meet, a fixed temperature overrules insulation, and two fixed ones give their mean. */
export function wallTemperature(setup: ThermalSetup, met: Met, point: Vector = ANYWHERE): number | undefined {
  const fixed = met.flatMap((wall) => temperatureOf(setup, wall, point) ?? []);
  return fixed.length === 0 ? undefined : fixed.reduce((total, temperature) => total + temperature) / fixed.length;
}

export function latticeWallVelocity({ problem, units }: ThermalSetup, met: Met): Vector {
  const velocity = wallVelocity(problem, met);
  return vector((axis) => velocity[axis] / units.speed);
}
