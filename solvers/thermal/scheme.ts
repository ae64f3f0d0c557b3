/**
 * A Boussinesq scheme as its parts: a flow scheme (collision and force), a transport of heat, and a rule for walls.
 * Everything here is in lattice units. A temperature is counted from an origin, in units of the Problem's range.
 */
import type { Problem, Vector } from '../../references/problem.js';
import type { Feature } from '../features.js';
import type { Expr } from '../kernel/expression.js';
import type { Lattice } from '../lattices/lattice.js';
import type { Mesh, Placement } from '../mesh.js';
import type { BulkUpdate, Guarantees } from '../solver.js';
import type { Rates } from '../streaming/collisions/collision.js';
import type { Flow } from '../streaming/flow/equilibrium.js';
import type { FlowSetup } from '../streaming/flow/model.js';
import { collideFlow, type FlowScheme } from '../streaming/flow/scheme.js';
import type { Split } from '../streaming/flow/split.js';
import type { LinkRule, PopulationSet, Populations, StreamingModel } from '../streaming/model.js';

export interface ThermalScheme {
  /** The flow's lattice in each number of dimensions that the scheme has. */
  readonly lattices: Readonly<Partial<Record<2 | 3, Lattice>>>;
  /** A force may depend on the relaxation time. */
  readonly flow: (tau: number) => FlowScheme;
  readonly heat: HeatTransport;
  readonly walls: Walls;
  readonly conserves: Guarantees['conserves'];
  /** The isothermal solver that it becomes without heat. With it, isothermal Problems are refused; without, they run. */
  readonly reducesTo?: string;
  /** The temperature that is stored as 0, where that is not the reference temperature. */
  readonly origin?: (problem: Problem) => number | undefined;
  /** A state of rest whose buoyancy and pressure the scheme leaves out. */
  readonly background?: (problem: Problem) => Background | undefined;
}

/** In the Problem's units. The pressure's gradient balances the temperature's buoyancy. */
export interface Background {
  temperature(point: Vector): number;
  pressure(point: Vector): number;
}

export interface Coefficients {
  readonly lattice: Lattice;
  readonly rates: Rates;
  readonly diffusivity: number;
}

export interface HeatTransport {
  /** Unless `tau` or `mach` is given, the time step is shortened to keep the diffusivity down to this. */
  readonly preferredDiffusivity: number;
  /** The scheme does not exist from this diffusivity up. */
  readonly diffusivityLimit?: number;
  /** The share of T u that the equilibrium carries at a speed, where that is not all of it. */
  readonly carried?: (speed: number) => number;
  readonly at: (coefficients: Coefficients) => Heat;
}

export interface ThermalState {
  readonly flow: Flow;
  readonly acceleration: readonly Expr[];
  readonly temperature: Expr;
}

/** A transport of heat at given coefficients. One that has no lattice gets and gives empty lists of populations. */
export interface Heat {
  readonly lattice?: Lattice;
  /** The relaxation time of the heat flux, 1 / rate - 1/2. */
  readonly relaxation: number;
  temperature(populations: readonly Expr[], density: Expr): Expr;
  equilibrium(state: ThermalState): Split[];
  collide(populations: readonly Expr[], state: ThermalState): Expr[];
  /** For a temperature kept in plain arrays: those arrays, and the pass that advances them. */
  attach?(setup: ThermalSetup): Attachment;
  /** Adds the same to the update of the populations, about a uniform temperature. */
  extendBulkUpdate?(update: BulkUpdate, node: ThermalNode, temperature: number): BulkUpdate;
}

/** What a part adds to the model beyond its formulas. */
export type Attachment = Pick<StreamingModel, 'arrays' | 'afterStreaming' | 'quantities' | 'solid'>;

export interface Walls {
  readonly placement: Placement;
  /** The boundaries and forces that the rule can take. */
  readonly features: readonly Feature[];
  /** The rules for cut links, for the flow and then for heat. One that is absent leaves them to `afterStreaming`. */
  attach(setup: ThermalSetup): Attachment & { readonly links?: readonly LinkRule[] };
}

/** All that the update of one node needs. */
export interface ThermalNode {
  readonly lattice: Lattice;
  readonly rates: Rates;
  readonly flow: FlowScheme;
  readonly heat: Heat;
  /** The body force and the buoyancy together. */
  acceleration(temperature: Expr): readonly Expr[];
}

/** Everything that is chosen before a run starts. */
export interface ThermalSetup extends FlowSetup, ThermalNode {
  readonly diffusivity: number;
  readonly mesh: Mesh;
  /** A stored temperature t stands for origin + degree t. */
  readonly scale: { readonly origin: number; readonly degree: number };
  readonly background?: Background;
}

export const storedTemperature = ({ scale }: Pick<ThermalSetup, 'scale'>, temperature: number): number =>
  (temperature - scale.origin) / scale.degree;

export function setsOf({ lattice, heat }: ThermalNode): PopulationSet[] {
  return [{ name: 'f', lattice }, ...(heat.lattice ? [{ name: 'g', lattice: heat.lattice }] : [])];
}

export function stateOf(node: ThermalNode, [f, g = []]: Populations): ThermalState {
  const { lattice, flow, heat } = node;
  const temperature = heat.temperature(g, flow.moments(lattice, f, [0, 0, 0]).density);
  const acceleration = node.acceleration(temperature);
  return { temperature, acceleration, flow: flow.moments(lattice, f, acceleration) };
}

export function collideThermal(node: ThermalNode, populations: Populations): Populations {
  const [state, [f, g]] = [stateOf(node, populations), populations];
  const collided = collideFlow(node.flow, node.lattice, node.rates, f, state.acceleration);
  return g ? [collided, node.heat.collide(g, state)] : [collided];
}
