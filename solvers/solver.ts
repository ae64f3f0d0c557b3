/** The contract between the harness and any solver: built in, a plugin, or a wrapped external program. */
import type {
  Discretisation,
  Problem,
  Settings,
  SettingValues,
  Snapshot,
  State,
  ValuesOf,
  Vector,
} from '../references/problem.js';
import type { EngineChoice } from './kernel/engine.js';
import type { Kernel, Parameters } from './kernel/kernel.js';

/** What a program gives that goes through the whole schedule by itself. */
export interface WholeRun {
  readonly final: Snapshot;
  /** `t` and the quantities that the case observes. */
  readonly series: Readonly<Record<string, readonly number[]>>;
  /** What its output shows of how it discretised the Problem. */
  readonly found: Discretisation & Pick<Plan, 'details'>;
}

export interface Simulation {
  /** Runs on to the step nearest `time` (exactly to a transient's `endTime`), and reports the fields there. */
  advance(time: number): Promise<Snapshot>;
  /** Takes so many steps and reports nothing, so that `bench` can time the steps alone. */
  march?(steps: number): Promise<void>;
  /** Takes the place of `advance` for a solver that cannot pause, such as an external program. */
  runAll?(): Promise<WholeRun>;
  /** Time steps taken so far. */
  readonly steps?: number;
  /** The kernel engine in use. */
  readonly engine?: string;
  /** Called once when the run ends, however it ends. */
  dispose?(): void | Promise<void>;
}

export interface RunContext {
  readonly engine: EngineChoice;
  /** Threads for this one run. Results must not depend on it. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
  /** Called now and then with the simulated time. */
  readonly onProgress?: (time: number) => void;
}

/** What a run will be and cost, known before anything is allocated. */
export interface Plan extends Discretisation {
  readonly timeStep: number;
  readonly nodes: number;
  readonly bytes: number;
  /** The cost of one node update, in units of a D2Q9 BGK update. It sizes suites and shards; no verdict uses it. */
  readonly nodeCost: number;
  /** The scheme's own settings, such as `tau`, for the record. */
  readonly details?: Readonly<Record<string, number | string>>;
  /** What to try if the run diverges. */
  readonly stabilityHint?: string;
}

/** An algebraic fact about a scheme, such as a moment of its equilibrium. */
export interface Identity {
  readonly name: string;
  /** How many random numbers in [-1, 1] `residual` takes. */
  readonly inputs: number;
  /** Zero to round-off if the fact holds; scaled so that its terms are of order 1. */
  readonly residual: (random: readonly number[]) => number;
}

/** Two solvers that must give the same answer (MRT with equal rates, and BGK), or must not (a free rate changed). */
export interface Relation {
  readonly name: string;
  readonly expect: 'same' | 'different';
  /** Takes a random number in [-1, 1]. */
  readonly solvers: (random: number) => readonly [Solver, Solver];
}

/** What a solver declares about itself. `check` tests every item. */
export interface Guarantees {
  /** In a periodic box. With `momentum`, a force must also add exactly its own. */
  readonly conserves?: readonly ('mass' | 'momentum' | 'energy' | 'magnetic-flux')[];
  /** `rest`: a uniform fluid at rest stays so. The others: the transformed Problem gives the transformed answer. */
  readonly symmetries?: readonly ('rest' | 'mirror' | 'swap' | 'shift')[];
  /**
   * Promises finer than the order, for a liquid. `consistent-start`: the first step already has the right stress.
   * `half-way-wall`: a parabolic flow vanishes exactly on the wall.
   */
  readonly promises?: readonly ('consistent-start' | 'half-way-wall')[];
  readonly identities?: readonly Identity[];
  readonly relations?: readonly Relation[];
}

/** A scheme far from any boundary, in lattice units, as the graph that its kernels are compiled from. */
export interface BulkUpdate {
  readonly dimensions: 1 | 2 | 3;
  /** Applied in order; each reads the arrays as they were before it. */
  readonly stages: readonly Kernel[];
  readonly parameters: Parameters;
  /** The arrays that carry the state from step to step, with their values in the uniform flow. */
  readonly state: Readonly<Record<string, number>>;
  /** Arrays that the stages read and never write, such as a grid's metrics. */
  readonly constants?: Readonly<Record<string, number>>;
  readonly timeStep: number;
  /** The displacement of one index step along each axis, where the grid is not the unit cubic one. */
  readonly basis?: readonly Vector[];
  /** The detail `tau` at which viscosity vanishes, where that is not the 1/2 of a lattice. */
  readonly inviscidTau?: number;
  /** The detail to which the time step is proportional, where the step is free. */
  readonly timeStepDetail?: string;
}

/** df/dt + c.grad f = collision(f) about a uniform flow: the equations that a scheme off the lattice discretises. */
export interface KineticEquations extends Pick<BulkUpdate, 'dimensions' | 'parameters' | 'state'> {
  /** In the order of `state`. */
  readonly velocities: readonly Vector[];
  /** Writes its rate of change into each array of the state. */
  readonly collision: Kernel;
}

/** A shortcoming that a scheme is known to have on a Problem. The gates named must fail, or the result does. */
export interface KnownFailure {
  readonly gates: readonly ('accuracy' | 'order')[];
  readonly reason: string;
}

export interface Solver {
  /** The order of convergence claimed without walls, and with them. */
  readonly order: { readonly bulk: number; readonly wall: number };
  /** True, or why not. */
  supports(problem: Problem, resolution: number): true | string;
  start(problem: Problem, resolution: number, context: RunContext): Simulation | Promise<Simulation>;
  plan?(problem: Problem, resolution: number): Plan;
  /** `resolution` is the finest that was run. */
  knownFailure?(problem: Problem, resolution: number): KnownFailure | undefined;
  readonly guarantees?: Guarantees;
  /** The update about a uniform state in lattice units, for linear analysis. `details` are those of a Plan. */
  bulkUpdate?(state: State, details?: Plan['details']): BulkUpdate;
  /** The same for its equations, continuous in space and time. */
  kineticEquations?(state: State, details?: Plan['details']): KineticEquations;
}

/** A solver with its options still open: what a registry lists. */
export interface SolverDefinition {
  readonly id: string;
  readonly summary: string;
  /** The first suite in which it runs without being asked for. */
  readonly suite: 'quick' | 'standard' | 'full';
  readonly options: Settings;
  /** Option texts, such as `lattice=D3Q19`, that `check` also covers when no solver is named. */
  readonly variants?: readonly string[];
  /** Throws a RangeError for options that do not go together. */
  readonly create: (options: SettingValues) => Solver;
}

interface TypedDefinition<S extends Settings> extends Omit<SolverDefinition, 'options' | 'create'> {
  readonly options: S;
  readonly create: (options: ValuesOf<S>) => Solver;
}

/** Gives `create` the types of its options, which the harness has checked before it is called. */
export function defineSolver<const S extends Settings>(definition: TypedDefinition<S>): SolverDefinition {
  return { ...definition, create: (options) => definition.create(options as ValuesOf<S>) };
}

/** Thrown by a Simulation whose fields have blown up. */
export class Divergence extends Error {
  override readonly name = 'Divergence';
  constructor(
    message: string,
    /** The step at which it was seen. */
    readonly step?: number,
  ) {
    super(message);
  }
}

/** For `supports`: true if every condition holds, or else the first reason. Later conditions may rely on earlier ones. */
export function allOf(...conditions: (() => true | string)[]): true | string {
  for (const condition of conditions) {
    const answer = condition();
    if (answer !== true) return answer;
  }
  return true;
}
