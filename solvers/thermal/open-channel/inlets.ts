/** An inlet's state as arrays, which a rule on its nodes loads. */
import { AXES, type State, VELOCITY_FIELDS, type Vector } from '../../../references/problem.js';
import { type Expr, load } from '../../kernel/expression.js';
import { referenceTemperature } from '../../lattice-units.js';
import { type Attachment, storedTemperature, type ThermalSetup } from '../scheme.js';

const arrayOf = (field: string): string => `inlet.${field}`;
const componentsOf = ({ problem }: ThermalSetup): (typeof VELOCITY_FIELDS)[number][] =>
  VELOCITY_FIELDS.slice(0, problem.domain.dimensions);

export const inletVelocity = (setup: ThermalSetup): Expr[] =>
  VELOCITY_FIELDS.map((name) => (componentsOf(setup).includes(name) ? load(arrayOf(name)) : 0));

export const inletTemperature = (): Expr => load(arrayOf('temperature'));

export function inletArrays(setup: ThermalSetup): Attachment['arrays'] {
  const { problem, units } = setup;
  const { origin, size } = problem.domain;
  const inlets = AXES.flatMap((axis) =>
    problem.boundaries[axis].flatMap((boundary, side) =>
      boundary.kind === 'inlet' ? { axis, place: origin[axis] + side * size[axis], state: boundary.state } : [],
    ),
  );
  if (inlets.length === 0) return undefined;
  const stateAt = (point: Vector): State =>
    inlets.find(({ axis, place }) => Math.abs(point[axis] - place) < units.spacing / 2)?.state(point) ?? {};
  return {
    ...Object.fromEntries(
      componentsOf(setup).map((name) => [arrayOf(name), (point: Vector) => (stateAt(point)[name] ?? 0) / units.speed]),
    ),
    [arrayOf('temperature')]: (point) =>
      storedTemperature(setup, stateAt(point).temperature ?? referenceTemperature(problem)),
  };
}
