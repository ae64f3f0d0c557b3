/** An experiment measures some of a paper's claims. `harness/experiments/<paper>.ts` exports them as `experiments`. */
import type { Suite } from '../../references/case.js';
import type { SettingValues } from '../../references/settings.js';
import type { Run } from '../../reports/results.js';
import type { Solver } from '../../solvers/solver.js';
import { type Catalogue, resolvePairing, resolveSolver } from '../catalogue.js';
import { whyUnsupported } from '../plan.js';
import { problemsOf } from '../run/cost.js';
import { type LevelOptions, runLevel } from '../run/run-level.js';

/** What an experiment can do. It never sees the figures that it is to be compared with. */
export interface Laboratory {
  /** One run, which may have failed: see its `failure`. */
  run(solver: string, caseId: string, resolution: number, parameters?: SettingValues): Promise<Run>;
  /** The metrics of one run. Throws if it failed. */
  metrics(solver: string, caseId: string, resolution: number, parameters?: SettingValues): Promise<Run['metrics']>;
  solver(text: string): Solver;
  /** For starting a Simulation directly. */
  readonly context: Omit<LevelOptions, 'onProgress'>;
}

export interface Experiment {
  /** The solver to show in its row. */
  readonly solver: string;
  /** The first suite that holds it. */
  readonly suite: Suite;
  /** Roughly how long it takes on one core. */
  readonly seconds: number;
  /** A number for each claim that names this experiment, by the claim's id. */
  measure(laboratory: Laboratory): Promise<Readonly<Record<string, number>>>;
}

export type Experiments = Readonly<Record<string, Experiment>>;

export interface ExperimentOutcome {
  readonly measured: Readonly<Record<string, number>>;
}

export async function experimentsOf(paper: string): Promise<Experiments> {
  const path = `../experiments/${paper}.js`;
  return (await import(/* @vite-ignore */ path)).experiments;
}

export function laboratory(catalogue: Catalogue, { onProgress: _, ...context }: LevelOptions): Laboratory {
  const run: Laboratory['run'] = (solverText, caseId, resolution, parameters) => {
    const { solver, study } = resolvePairing(catalogue, { solver: solverText, case: caseId, parameters });
    const refusal = whyUnsupported(solver, problemsOf(study), [resolution]);
    if (refusal) throw new Error(`${solverText} cannot run ${caseId}: ${refusal}`);
    return runLevel(solver, study, resolution, context);
  };
  return {
    run,
    context,
    solver: (text) => resolveSolver(catalogue, text),
    async metrics(solver, caseId, resolution, parameters): Promise<Run['metrics']> {
      const { metrics, failure } = await run(solver, caseId, resolution, parameters);
      if (failure) throw new Error(`${solver} on ${caseId} at resolution ${resolution}: ${failure.reason}`);
      return metrics;
    },
  };
}

export async function performExperiment(
  catalogue: Catalogue,
  paper: string,
  name: string,
  options: LevelOptions,
): Promise<ExperimentOutcome> {
  return { measured: await (await experimentsOf(paper))[name].measure(laboratory(catalogue, options)) };
}
