/** The Study of a flow whose solution is known everywhere. */
import type { Gate, GateContext, Measurement, Reference, Study } from '../case.js';
import type { Problem, Snapshot, State, Vector } from '../problem.js';
import { profileOf, speedPicture } from './figures.js';
import { type Smoothness, smoothGates, withinBudget } from './gates.js';
import { compareFields, fieldErrors } from './norms.js';

export type ExactFlow = (point: Vector, time: number) => State;

export function closedForm(citation: string): Reference {
  return { kind: 'exact', citation, uncertainty: 'round-off only' };
}

/** The norms of every field that both have, with profiles and a picture. */
export function measureAgainst(problem: Problem, exact: ExactFlow, snapshot: Snapshot): Measurement {
  const compared = compareFields(snapshot, (point) => exact(point, snapshot.time), problem.physics.kind !== 'gas');
  const metrics = fieldErrors(compared, snapshot.weights);
  const drawn = Object.entries(compared).filter(([name]) => `${name}.relL2` in metrics);
  return {
    metrics,
    curves: drawn.flatMap(([name, field]) => profileOf(snapshot, name, field)),
    pictures: speedPicture(snapshot),
  };
}

export interface ExactStudy extends Pick<Study, 'problem' | 'resolutions' | 'reference' | 'quantities'> {
  readonly exact: ExactFlow;
  readonly velocity: Smoothness;
  /** Given if the pressure is checked too. */
  readonly pressure?: Smoothness;
}

/**
 * Velocity is held to the solver's order. Pressure is allowed one order less, and no order gate: a weakly compressible
 * scheme divides an O(h^2) error of velocity by a Mach number of O(h) when it starts sound waves.
 */
export function exactStudy({ velocity, pressure, ...study }: ExactStudy): Study {
  const gates = (context: GateContext): Gate[] => [
    ...smoothGates('velocity.relL2', context, velocity),
    ...(pressure ? [withinBudget('pressure.relL2', context, pressure, Math.max(1, context.order - 1))] : []),
  ];
  return {
    ...study,
    headline: 'velocity.relL2',
    gates,
    measure: ({ final }) => measureAgainst(study.problem, study.exact, final),
  };
}
