/** A stream-and-collide scheme on one Problem, as the stepper needs it. */
import type { Axis, FieldName, PerAxis, Vector } from '../../references/problem.js';
import type { Expr } from '../kernel/expression.js';
import type { LinearValue } from '../kernel/halo.js';
import type { Parameters } from '../kernel/kernel.js';
import type { Machine } from '../kernel/machine.js';
import type { Lattice } from '../lattices/lattice.js';
import type { Mesh } from '../mesh.js';

/** A population that should arrive at a fluid node from beyond a side or from inside a body. */
export interface CutLink {
  readonly node: Vector;
  /** The direction in which it arrives. */
  readonly direction: number;
  /** The sides that it would come through: two at an edge, three at a corner, none from a body. */
  readonly crossed: readonly { readonly axis: Axis; readonly side: 0 | 1 }[];
}

/** The address of a population that has just left a fluid node, after its collision. Periodic axes wrap. */
export type Outgoing = (direction: number, node: Vector) => number;

/** The arriving population from outgoing ones; `undefined` leaves it to `afterStreaming`. */
export type LinkRule = (link: CutLink, outgoing: Outgoing) => LinearValue | undefined;

/** Populations are stored in arrays named `${name}${direction}`. */
export interface PopulationSet {
  readonly name: string;
  readonly lattice: Lattice;
}

/** The number of steps taken, modulo 2. In-place streaming keeps populations in different slots at each. */
export type Parity = 0 | 1;

/** One list of populations for each set. */
export type Populations = readonly (readonly Expr[])[];

export interface StreamingModel {
  readonly mesh: Mesh;
  readonly periodic: PerAxis<boolean>;
  /** Periodic axes with one node. */
  readonly collapsed: PerAxis<boolean>;
  readonly timeStep: number;
  readonly sets: readonly (PopulationSet & { readonly boundary: LinkRule })[];
  /** Further arrays that the expressions load, with their first values. */
  readonly arrays?: Readonly<Record<string, (point: Vector) => number>>;
  /** The kernel parameters at a time. Leave it out if there are none: it is called at every step. */
  readonly parameters?: (time: number) => Parameters;
  /** Nodes inside a body. They are not updated, and have no weight in a Snapshot. */
  readonly solid?: (point: Vector) => boolean;
  /** The populations at a point at time 0, set after set. The array may be reused. */
  initial(point: Vector): ArrayLike<number>;
  collide(populations: Populations): Populations;
  /** The fields of a Snapshot, in the Problem's units. */
  fields(populations: Populations): Partial<Record<FieldName, Expr>>;
  /**
   * Work that ends the step begun at `parity`, after collision, streaming and the link rules: a non-linear boundary,
   * or a finite-difference field. Called once for each parity; what it returns is called at each such step.
   */
  afterStreaming?(machine: Machine, parity: Parity): () => void;
  /** A Snapshot's `quantities`, from the state at `parity`. */
  quantities?(machine: Machine, parity: Parity): Record<string, number>;
}
