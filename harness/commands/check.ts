import type { Result, Results } from '../../reports/results.js';
import { BUILT_IN, type Catalogue, resolveSolver } from '../catalogue.js';
import { configArguments } from '../config/overrides.js';
import { type Job, lasting } from '../execution/job.js';
import { type ExecutionOptions, runJobs } from '../execution/run-jobs.js';
import { isCrash, type TaskOutcome } from '../execution/task.js';
import type { PropertyOutcome, PropertySettings } from '../properties/check-solver.js';
import { checkNumber } from '../settings.js';
import { describeMiss } from '../verdicts/bounds.js';

export interface CheckOptions extends Partial<PropertySettings>, ExecutionOptions {
  /** Default: every solver, with its variants. */
  readonly solvers?: readonly string[];
}

/** Five trials are one for each kind of wall. */
export const CHECK_DEFAULTS: PropertySettings = { seed: 1, trials: 5 };

function verdictOf(outcome: TaskOutcome): Pick<Result, 'verdict' | 'reason' | 'checks' | 'notes'> {
  if (isCrash(outcome)) return { verdict: 'error', reason: outcome.crash, checks: [] };
  const { checks, notes } = outcome as PropertyOutcome;
  const record = { checks, notes: notes.length > 0 ? notes : undefined };
  if (checks.length === 0)
    return { verdict: 'unsupported', reason: 'it declares no property that can be tried on it', ...record };
  const misses = checks
    .filter(({ verdict }) => verdict === 'fail')
    .map((miss) => `"${miss.name}" ${miss.reason}: ${describeMiss({ ...miss, name: 'the residual' })}`);
  return misses.length > 0 ? { verdict: 'fail', reason: misses.join('; '), ...record } : { verdict: 'pass', ...record };
}

function propertyJob(solver: string, settings: PropertySettings, { config }: Catalogue): Job {
  return {
    tasks: [{ task: { kind: 'properties', solver, ...settings }, cost: lasting(settings.trials / 4) }],
    conclude: ([outcome]) => ({
      solver,
      case: 'properties',
      ...verdictOf(outcome),
      parameters: { ...settings },
      runs: [],
      convergence: {},
      diagnosis: [],
      replay: [
        'boltzmark',
        'check',
        '--solver',
        solver,
        '--seed',
        String(settings.seed),
        '--trials',
        String(settings.trials),
        ...configArguments(config),
      ],
    }),
  };
}

/** Tests the conservation, symmetry and moment properties that each solver declares. One seed gives one outcome. */
export async function check(options: CheckOptions = {}): Promise<Results> {
  const { catalogue = BUILT_IN } = options;
  const settings = {
    seed: checkNumber(
      'the seed',
      { type: 'integer', atLeast: -(2 ** 31), atMost: 2 ** 32 },
      options.seed ?? CHECK_DEFAULTS.seed,
    ),
    trials: checkNumber(
      'the number of trials',
      { type: 'integer', atLeast: 1, atMost: 100_000 },
      options.trials ?? CHECK_DEFAULTS.trials,
    ),
  };
  // An external program takes named cases only, and so no random flow.
  const all = catalogue.solvers
    .filter(({ createFor }) => !createFor)
    .flatMap(({ id, variants = [] }) => [id, ...variants.map((variant) => `${id}:${variant}`)]);
  const solvers = options.solvers?.length ? [...new Set(options.solvers)] : all;
  for (const solver of solvers) resolveSolver(catalogue, solver);
  return runJobs(
    'check',
    solvers.map((solver) => propertyJob(solver, settings, catalogue)),
    options,
  );
}
