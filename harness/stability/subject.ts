/** A scheme in a uniform flow, ready to be linearised there or with something changed. */
import { type State, VELOCITY_FIELDS, type Vector, velocityOf } from '../../references/problem.js';
import type { BulkUpdate, Plan, Solver } from '../../solvers/solver.js';
import { type LinearScheme, linearise, lineariseEquations } from './linearise.js';

export type Details = NonNullable<Plan['details']>;

export interface Change {
  readonly velocity?: Vector;
  readonly temperature?: number;
  readonly details?: Details;
}

export interface Subject {
  readonly velocity: Vector;
  /** In the flow as given. */
  readonly scheme: LinearScheme;
  /** The names of the details that the solver looks at. */
  readonly settings: readonly string[];
  readonly inviscidTau: number;
  readonly timeStepDetail?: string;
  with(change: Change): LinearScheme;
  /** How the state changes with the velocity along a direction. */
  tangent(direction: Vector): number[];
}

export interface Posing {
  /** In lattice units. With `uz`, the solver takes its three-dimensional form. */
  readonly state?: State;
  readonly details?: Details;
  /** True for the kinetic equations that the solver discretises, in place of its step. */
  readonly continuous?: boolean;
}

export type Analysable = Pick<Solver, 'bulkUpdate' | 'kineticEquations'>;

const NUDGE = 1e-6;

/** Throws a RangeError, with the reason, if the solver cannot be analysed in this flow. */
export function subjectOf(solver: Analysable, { state = {}, details = {}, continuous }: Posing = {}): Subject {
  const describe = (flow: State, given: Details): BulkUpdate | ReturnType<NonNullable<Solver['kineticEquations']>> => {
    const found = continuous ? solver.kineticEquations?.(flow, given) : solver.bulkUpdate?.(flow, given);
    if (found) return found;
    throw new RangeError(
      continuous ? 'it states no continuous kinetic equations' : 'it has no bulkUpdate, so no graph to differentiate',
    );
  };
  const lineariseAny = (found: ReturnType<typeof describe>): LinearScheme =>
    'stages' in found ? linearise(found) : lineariseEquations(found);

  const settings = new Set<string>();
  const watched = new Proxy(details, {
    get(target, name: string): number | string {
      settings.add(name);
      return target[name];
    },
  });
  const first = describe(state, watched);
  const velocity = velocityOf(state);
  const moving = (given: Vector): State => ({
    ...state,
    ...Object.fromEntries(VELOCITY_FIELDS.slice(0, first.dimensions).map((name, axis) => [name, given[axis]])),
  });
  const step: Partial<BulkUpdate> = 'stages' in first ? first : { inviscidTau: 0 };
  return {
    velocity,
    scheme: lineariseAny(first),
    settings: [...settings],
    inviscidTau: step.inviscidTau ?? 0.5,
    timeStepDetail: step.timeStepDetail,
    with({ temperature = state.temperature, ...change }): LinearScheme {
      const flow = { ...moving(change.velocity ?? velocity), temperature };
      return lineariseAny(describe(flow, { ...details, ...change.details }));
    },
    tangent([x, y, z]): number[] {
      const nudged: Vector = [velocity[0] + NUDGE * x, velocity[1] + NUDGE * y, velocity[2] + NUDGE * z];
      const after = describe(moving(nudged), details).state;
      return Object.entries(first.state).map(([array, value]) => (after[array] - value) / NUDGE);
    },
  };
}
