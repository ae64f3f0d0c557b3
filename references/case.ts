/** A Case builds a Problem, knows the truth, and says what to measure and what is good enough. */
import type { Discretisation, Problem, Snapshot, State, Vector } from './problem.js';
import type { Settings, SettingValues, ValuesOf } from './settings.js';

export const SUITES = ['quick', 'standard', 'full'] as const;
/** Each suite contains the ones before it. */
export type Suite = (typeof SUITES)[number];

export interface Reference {
  readonly kind: 'exact' | 'computed' | 'published' | 'cross-model';
  readonly citation: string;
  /** How far the reference can be trusted, in words. */
  readonly uncertainty: string;
}

/** Values along a line or over time, for the reports to draw. */
export interface Curve {
  readonly kind: 'profile' | 'series';
  /** The quantity on the vertical axis. */
  readonly name: string;
  /** The quantity on the horizontal axis, such as `y` or `t`. */
  readonly along: string;
  readonly positions: readonly number[];
  readonly values: readonly number[];
  /** The true values at the same positions. */
  readonly reference?: readonly number[];
  readonly logarithmic?: boolean;
}

/** One field on a plane, for the reports to draw. Values run x fastest. */
export interface Picture {
  readonly name: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly values: readonly number[];
}

export interface Measurement {
  /** Leave out a metric whose field is absent: its gates are then reported as not checked. */
  readonly metrics: Readonly<Record<string, number>>;
  readonly curves?: readonly Curve[];
  readonly pictures?: readonly Picture[];
}

/** What one simulation gave. */
export interface History {
  readonly final: Snapshot;
  /** `t` and each quantity of `observe`, at time 0 and at every sample after it. */
  readonly series: Readonly<Record<string, readonly number[]>>;
}

/** The metric of the finest run must lie within the bounds. */
export interface AccuracyGate {
  readonly kind: 'accuracy';
  readonly metric: string;
  readonly min?: number;
  readonly max?: number;
  /** The true value, for a metric that is not an error. */
  readonly target?: number;
  /** Where the bounds come from: theory, the reference's uncertainty, or a paper. */
  readonly reason: string;
}

/** The metric is an error, and must fall at the solver's claimed order between the two finest runs. */
export interface OrderGate {
  readonly kind: 'order';
  readonly metric: string;
  /** The order to reach, where the flow allows less than the solver claims (across a shock, say). */
  readonly expected?: number;
  /** How far below it the observed order may be. */
  readonly margin?: number;
  /** The part of the error that no refinement removes, such as the reference's own. */
  readonly floor?: number;
  /** Required if any of the three above is set. */
  readonly reason?: string;
}

export type Gate = AccuracyGate | OrderGate;

/** The finest run, as a tolerance may depend on it. */
export interface GateContext extends Discretisation {
  readonly resolution: number;
  /** What the solver claims on this Problem. */
  readonly order: number;
  readonly metrics: Readonly<Record<string, number>>;
}

export type Table = Readonly<Record<string, readonly (number | string)[]>>;

/** A Case at one set of parameters. */
export interface Study {
  readonly problem: Problem;
  /** More Problems that each run also solves: other seeds of an ensemble, or a second Rayleigh number. */
  readonly companions?: readonly Problem[];
  /** The default refinement. */
  readonly resolutions: readonly number[];
  readonly reference: Reference;
  /** The true flow, where it is known everywhere. A steady flow ignores the time. */
  readonly exact?: (point: Vector, time: number) => State;
  /** Named true values, such as a critical Rayleigh number. */
  readonly quantities?: () => Readonly<Record<string, number>>;
  /** The reference as columns, where it is known only at some points. */
  readonly table?: () => Table;
  /** Reduces each sample to a few numbers, so that a long history needs no memory. */
  readonly observe?: (snapshot: Snapshot) => Readonly<Record<string, number>>;
  /** Takes the history of `problem`, then those of the companions. */
  readonly measure: (history: History, ...companions: History[]) => Measurement;
  /** The metric by which solvers are ranked: an error, so smaller is better. */
  readonly headline: string;
  readonly gates: (context: GateContext) => readonly Gate[];
  /** Set by `defineCase`, so that a diagnosis can try the same case at other parameters. */
  readonly origin?: { readonly parameters: SettingValues; readonly setUp: Case['setUp'] };
}

export interface Variant {
  readonly suite: Suite;
  readonly parameters: SettingValues;
  readonly resolutions?: readonly number[];
}

export interface Case {
  readonly id: string;
  readonly summary: string;
  /** The first suite that holds it. */
  readonly suite: Suite;
  readonly parameters: Settings;
  /** Other parameters at which the suites also run it. */
  readonly variants?: readonly Variant[];
  /** Throws a RangeError for parameters that do not go together. */
  readonly setUp: (parameters: SettingValues) => Study;
}

interface CaseDefinition<S extends Settings> extends Omit<Case, 'parameters' | 'setUp'> {
  readonly parameters: S;
  readonly setUp: (parameters: ValuesOf<S>) => Study;
}

/** Gives `setUp` the types of its parameters, which the harness has checked before it is called. */
export function defineCase<const S extends Settings>(definition: CaseDefinition<S>): Case {
  const setUp: Case['setUp'] = (parameters) => ({
    ...definition.setUp(parameters as ValuesOf<S>),
    origin: { parameters, setUp },
  });
  return { ...definition, setUp };
}
