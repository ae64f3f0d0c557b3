import type { Arbitrary } from 'fast-check';
import type { Problem, Snapshot } from '../../references/problem.js';
import type { Solver } from '../../solvers/solver.js';
import type { Shape } from './shapes.js';
import type { Trial } from './trial.js';

/** Runs a Problem for a trial's steps. */
export type Evolve = (
  solver: Solver,
  problem: Problem,
  steps: number,
) => Promise<{ readonly before: Snapshot; readonly after: Snapshot }>;

/** Something that must hold of every flow of some shapes, seen through Snapshots alone. */
export interface FlowProperty {
  readonly name: string;
  readonly appliesTo: (shape: Shape) => boolean;
  /** Other Problems that a trial would run, which the solver must support too. */
  readonly alsoRuns?: (problem: Problem) => readonly Problem[];
  /** A relative departure: zero to round-off if the property holds. */
  readonly residual: (trial: Trial, problem: Problem, evolve: Evolve) => Promise<number>;
  /** Set if the residual is relative to a total such as the mass, and not to the slow flow's own speed. */
  readonly relativeToWhole?: boolean;
  /** Set if the residual is a difference that must not vanish. */
  readonly mustDiffer?: boolean;
}

/** A residual that must keep within its bounds on random inputs. */
export interface Test<Input> {
  readonly name: string;
  readonly inputs: Arbitrary<Input>;
  /** Tried before any random input, and counted among the trials. */
  readonly examples?: readonly Input[];
  readonly bounds: { readonly max: number } | { readonly min: number };
  residual(input: Input): number | Promise<number>;
  describe(input: Input): string;
}
