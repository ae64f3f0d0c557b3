/** How far a flow is from solving the compressible Navier-Stokes equations, by central differences. */
import type { GasPhysics, State, Vector } from '../../references/problem.js';

type Flow = (point: Vector, time: number) => State;
type Event = readonly [x: number, y: number, t: number];
type Field = (event: Event) => number;

/** The largest imbalance of mass, momentum and energy, over the largest of their terms. */
export function gasResidual(
  { gamma, gasConstant, transport }: GasPhysics,
  flow: Flow,
  event: Event,
  step = 1e-4,
): number {
  const field =
    (name: keyof State): Field =>
    ([x, y, t]) =>
      flow([x, y, 0], t)[name] ?? 0;
  const slope =
    (of: Field, axis: number): Field =>
    ([x, y, t]) => {
      const at = (by: number): number =>
        of([x + (axis === 0 ? by : 0), y + (axis === 1 ? by : 0), t + (axis === 2 ? by : 0)]);
      return (at(step) - at(-step)) / (2 * step);
    };
  const [rho, p, u] = [field('density'), field('pressure'), [field('ux'), field('uy')]];
  const temperature: Field = (e) => p(e) / (gasConstant * rho(e));
  const { viscosity = 0, prandtl = 1, referencePressure } = transport ?? {};
  const mu: Field = (e) => viscosity * (referencePressure ? p(e) / referencePressure : 1);
  const stress =
    (a: number, b: number): Field =>
    (e) => {
      const expansion = slope(u[0], 0)(e) + slope(u[1], 1)(e);
      return mu(e) * (slope(u[a], b)(e) + slope(u[b], a)(e)) - (a === b ? p(e) + mu(e) * (gamma - 1) * expansion : 0);
    };
  const energy: Field = (e) => p(e) / (gamma - 1) + (rho(e) * (u[0](e) ** 2 + u[1](e) ** 2)) / 2;
  const conduction = (gamma * gasConstant) / (gamma - 1) / prandtl;
  const laws: [content: Field, ...inflows: ((axis: number) => Field)[]][] = [
    [rho],
    [(e) => rho(e) * u[0](e), (axis) => stress(0, axis)],
    [(e) => rho(e) * u[1](e), (axis) => stress(1, axis)],
    [
      energy,
      (axis) => (e) => u[0](e) * stress(0, axis)(e) + u[1](e) * stress(1, axis)(e),
      (axis) => (e) => conduction * mu(e) * slope(temperature, axis)(e),
    ],
  ];
  const terms = laws.map(([content, ...inflows]) => [
    slope(content, 2)(event),
    ...[0, 1].flatMap((axis) => [
      slope((e) => content(e) * u[axis](e), axis)(event),
      ...inflows.map((inflow) => -slope(inflow(axis), axis)(event)),
    ]),
  ]);
  const imbalances = terms.map((law) => Math.abs(law.reduce((total, term) => total + term)));
  return Math.max(...imbalances) / Math.max(...terms.flat().map(Math.abs));
}
