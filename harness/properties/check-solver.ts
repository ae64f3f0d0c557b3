/** Tests all that a solver declares, on random inputs from a seed. A failure is shrunk to a small example. */
import fc from 'fast-check';
import type { Problem } from '../../references/problem.js';
import type { Check } from '../../reports/results.js';
import type { Identity, RunContext, Solver } from '../../solvers/solver.js';
import { messageOf } from '../usage-error.js';
import { conservationProperties } from './conservation.js';
import { numbers, trialChooser, trialsOn } from './coverage.js';
import { evolver } from './evolve.js';
import { promiseTests } from './promises.js';
import type { Evolve, FlowProperty, Test } from './property.js';
import { describeShape, SCALE, SHAPES, type Shape } from './shapes.js';
import { relationProperty, symmetryProperties } from './symmetry.js';
import { problemOf, sampleProblem, type Trial } from './trial.js';

export interface PropertySettings {
  readonly seed: number;
  /** Random trials of each property. */
  readonly trials: number;
}

interface TrialSettings extends PropertySettings {
  /** False leaves a failing example as it was drawn, which is quicker. */
  readonly shrink?: boolean;
}

export interface PropertyOutcome {
  readonly checks: readonly Check[];
  readonly notes: readonly string[];
}

/** A few thousand roundings of float64; any fault in a scheme is many orders larger. */
const ROUND_OFF = 1e-12;
/** Differences of velocity are measured against a flow some fifty times slower than the particles, so they round worse. */
const FLOW_ROUND_OFF = 1e-11;
const CLEARLY_DIFFERENT = 1e-8;
/** Shrinking reruns the solver, so it is cut off, by count and not by clock, to keep a seed's outcome the same. */
const MOST_SHRINKS = 150;
/** An identity runs no flow, so it can be tried more often. */
const IDENTITIES_A_TRIAL = 8;

async function runTest<Input>(
  { name, inputs, examples = [], bounds, residual, describe }: Test<Input>,
  { seed, trials, shrink = true }: TrialSettings,
  signal?: AbortSignal,
): Promise<Check> {
  const holds = (value: number): boolean => ('max' in bounds ? value <= bounds.max : value >= bounds.min);
  const seen: number[] = [];
  let failure: { value: number; message: string } | undefined;
  let shrinks = 0;
  const predicate = async (input: Input): Promise<boolean> => {
    if (signal?.aborted || (failure && ++shrinks > MOST_SHRINKS)) return true;
    try {
      const value = await residual(input);
      seen.push(value);
      if (holds(value)) return true;
      failure = { value, message: describe(input) };
    } catch (error) {
      failure = { value: Number.NaN, message: `${describe(input)} (${messageOf(error)})` };
    }
    return false;
  };
  // A difference shrinks to nothing with the flow itself, so such an example is left as it was drawn.
  await fc.check(fc.asyncProperty(inputs, predicate), {
    seed,
    numRuns: trials,
    examples: examples.map((example): [Input] => [example]),
    endOnFailure: !shrink || 'min' in bounds,
  });
  signal?.throwIfAborted();
  const check = { name, gate: 'property', ...bounds } as const;
  if (failure)
    return {
      ...check,
      value: Number.isFinite(failure.value) ? failure.value : null,
      verdict: 'fail',
      reason: `fails on ${failure.message}`,
    };
  return {
    ...check,
    value: 'max' in bounds ? Math.max(...seen) : Math.min(...seen),
    verdict: 'pass',
    reason: `the worst of ${seen.length} trials`,
  };
}

function identityTest({ name, inputs, residual }: Identity): Test<number[]> {
  return {
    name,
    inputs: numbers(inputs),
    bounds: { max: ROUND_OFF },
    residual: (input) => Math.abs(residual(input)),
    describe: (input) => `the inputs [${input.join(', ')}]`,
  };
}

const problems = new WeakMap<Trial, Problem>();

/** One object for each trial, by which `evolver` knows a run that it has made. */
function problemFor(trial: Trial): Problem {
  const problem = problems.get(trial) ?? problemOf(trial);
  problems.set(trial, problem);
  return problem;
}

function flowTest(
  property: FlowProperty,
  shapes: readonly Shape[],
  examples: readonly Trial[],
  evolve: Evolve,
): Test<Trial> {
  return {
    name: property.name,
    inputs: trialsOn(shapes),
    examples,
    bounds: property.mustDiffer
      ? { min: CLEARLY_DIFFERENT }
      : { max: property.relativeToWhole ? ROUND_OFF : FLOW_ROUND_OFF },
    residual: (trial) => property.residual(trial, problemFor(trial), evolve),
    describe: ({ shape, steps, numbers: drawn }) =>
      `a ${describeShape(shape)}, after ${steps} steps, with ${drawn.filter(Boolean).length} of ${drawn.length} random amplitudes left`,
  };
}

export async function checkSolver(
  solver: Solver,
  settings: TrialSettings,
  context: Omit<RunContext, 'onProgress'>,
): Promise<PropertyOutcome> {
  const { identities = [], relations = [] } = solver.guarantees ?? {};
  const checks: Check[] = [];
  const notes: string[] = [];
  for (const identity of identities) {
    checks.push(
      await runTest(
        identityTest(identity),
        { ...settings, trials: identity.inputs > 0 ? IDENTITIES_A_TRIAL * settings.trials : 1 },
        context.signal,
      ),
    );
  }
  const supports = (problem: Problem): boolean => solver.supports(problem, SCALE.resolution) === true;
  const supported = SHAPES.filter((shape) => supports(sampleProblem(shape)));
  const [choose, evolve] = [trialChooser(settings.seed), evolver(context)];
  for (const property of [
    ...conservationProperties(solver),
    ...symmetryProperties(solver),
    ...relations.map(relationProperty),
  ]) {
    const shapes = supported.filter(
      (shape) => property.appliesTo(shape) && (property.alsoRuns?.(sampleProblem(shape)) ?? []).every(supports),
    );
    if (shapes.length > 0)
      checks.push(
        await runTest(flowTest(property, shapes, choose(shapes, settings.trials), evolve), settings, context.signal),
      );
    else notes.push(`"${property.name}" was not checked: the solver supports no problem on which it is tried`);
  }
  for (const promise of promiseTests(solver, context)) {
    checks.push(await runTest(promise, { ...settings, trials: 1, shrink: false }, context.signal));
  }
  return { checks, notes };
}
