/** The result document. Every report is a pure function of it. `results.schema.json` describes the same shape. */

export const SCHEMA_VERSION = 1;

export const VERDICTS = ['pass', 'fail', 'expected-failure', 'diverged', 'error', 'unsupported'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Curve {
  readonly kind: 'profile' | 'series';
  readonly name: string;
  readonly along: string;
  readonly positions: readonly number[];
  readonly values: readonly number[];
  readonly reference?: readonly number[];
  readonly logarithmic?: boolean;
}

/** One field on a plane; values run x fastest. */
export interface Picture {
  readonly name: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly values: readonly number[];
}

/** One level of a refinement. Lengths and times are in the case's units. */
export interface Run {
  readonly resolution: number;
  /** Empty if the run failed. Every value is finite. */
  readonly metrics: Readonly<Record<string, number>>;
  readonly failure?: {
    readonly verdict: 'fail' | 'diverged' | 'error';
    readonly reason: string;
    readonly step?: number;
  };
  readonly spacing?: number;
  readonly timeStep?: number;
  readonly scaling?: 'diffusive' | 'acoustic';
  readonly mach?: number;
  readonly meanFreePath?: number;
  /** The scheme's own settings, such as `tau`. */
  readonly details?: Readonly<Record<string, number | string>>;
  /** The simulated time at which it was measured. */
  readonly time?: number;
  /** The relative error that rounding and an unfinished approach to the steady state can explain. */
  readonly roundOff?: number;
  readonly nodes?: number;
  readonly steps?: number;
  readonly engine?: string;
  /** Wall-clock time spent in the solver. With `engine`, all that may differ between two runs of one command. */
  readonly seconds?: number;
  /** Kept for the finest run only. */
  readonly curves?: readonly Curve[];
  readonly pictures?: readonly Picture[];
}

export interface Convergence {
  /** The order between each two neighbouring levels, coarse to fine. Levels at round-off are left out. */
  readonly pairs: readonly number[];
  /** The least-squares slope through the same levels; null if there are fewer than two. */
  readonly fit: number | null;
  /** `exact`: the finest error is at round-off. `single`: one level, so no order. */
  readonly status: 'converging' | 'exact' | 'stalled' | 'growing' | 'single';
}

export interface Check {
  readonly name: string;
  readonly gate?: 'accuracy' | 'order' | 'regression' | 'property' | 'claim';
  /** Null where there is no number, as for the order of an exact result. */
  readonly value: number | null;
  readonly min?: number;
  readonly max?: number;
  readonly target?: number;
  readonly verdict: 'pass' | 'fail' | 'expected-failure';
  /** Where the bounds come from. */
  readonly reason?: string;
  /** For a paper's claim: what it says, in words. */
  readonly statement?: string;
  /** For a paper's claim: `cross-check` if the figure is an independent recomputation, not one that the paper prints. */
  readonly origin?: 'paper' | 'cross-check';
}

export interface Diagnosis {
  readonly quantity: string;
  readonly measured?: number;
  readonly expected?: number;
  readonly hint: string;
}

export interface Result {
  /** The text that the user gave, options included. */
  readonly solver: string;
  /** A case's id; `properties` for `check`; `paper:<paper>/<experiment>` for a paper's claims. */
  readonly case: string;
  readonly verdict: Verdict;
  /** Present unless the verdict is `pass`. */
  readonly reason?: string;
  readonly parameters?: Readonly<Record<string, number | string | readonly number[]>>;
  readonly reference?: { readonly kind: string; readonly citation: string; readonly uncertainty: string };
  readonly claimedOrder?: number;
  /** The error by which solvers are ranked on this case. */
  readonly headline?: string;
  /** Coarse to fine. */
  readonly runs: readonly Run[];
  readonly convergence: Readonly<Record<string, Convergence>>;
  readonly checks: readonly Check[];
  readonly diagnosis: readonly Diagnosis[];
  /** For a paper: its claims that no experiment tests, each with the obstacle as its `reason`. */
  readonly outOfReach?: readonly Pick<Check, 'name' | 'statement' | 'origin' | 'reason'>[];
  /** What a reader should know that is no failure, such as a field that was not checked. */
  readonly notes?: readonly string[];
  /** The arguments of the command that repeats this result, `boltzmark` first. */
  readonly replay?: readonly string[];
}

/** Solvers on one case, fastest to the common error first. */
export interface Comparison {
  readonly metric: string;
  /** The common error; null if no solver gave an error to aim at. */
  readonly error: number | null;
  readonly rows: readonly {
    readonly solver: string;
    /** Null if its error does not fall, or it gave none. */
    readonly secondsToError: number | null;
    /** True if that time lies outside the runs that were made. */
    readonly extrapolated: boolean;
  }[];
}

/** Which part of a command's results a document holds. */
export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
  /** A digest of the whole command's work: the same in all its shards. */
  readonly plan: string;
  /** The place of each result among those of the whole command. */
  readonly positions: readonly number[];
}

/** What the user asked for by name. With a baseline, it tells which entries should have run. */
export interface Selected {
  readonly solvers?: readonly string[];
  readonly cases?: readonly string[];
  /** Present if the cases were those of a suite, at its own parameters. */
  readonly suite?: string;
  readonly resolutions?: readonly number[];
}

/** A pairing that a suite holds and did not run, for its cost. */
export interface LeftOut extends Pick<Result, 'solver' | 'case' | 'parameters'> {
  /** Estimated, on one core. */
  readonly seconds: number;
}

export interface Results {
  readonly schemaVersion: typeof SCHEMA_VERSION;
  /** The command that made it, such as `verify`. */
  readonly command?: string;
  readonly environment?: {
    readonly boltzmark: string;
    readonly node: string;
    readonly platform: string;
    readonly processor: string;
  };
  readonly results: readonly Result[];
  readonly comparison?: Comparison;
  readonly selected?: Selected;
  readonly leftOut?: readonly LeftOut[];
  readonly shard?: Shard;
}

/** Whether a verdict makes the command exit with status 1. */
export function isFailure(verdict: Verdict): boolean {
  return verdict === 'fail' || verdict === 'diverged' || verdict === 'error';
}
