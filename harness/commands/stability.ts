import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { type State, VELOCITY_FIELDS, vector } from '../../references/problem.js';
import type { Result, Results } from '../../reports/results.js';
import { BUILT_IN, type Catalogue, findSolver, resolveSolver } from '../catalogue.js';
import { documentOf } from '../document.js';
import { growthAt, NEUTRAL } from '../stability/growth.js';
import { type Request, replayOf, requestOf, type StabilityOptions } from '../stability/request.js';
import { type Subject, subjectOf } from '../stability/subject.js';
import {
  dispersionOf,
  type Findings,
  limitsOf,
  surveyOf,
  waveMap,
  waveMetrics,
  worstWave,
} from '../stability/survey.js';
import { unknownName } from '../suggest.js';
import { messageOf, UsageError } from '../usage-error.js';

export type { StabilityOptions };

export interface StabilityResults extends Results {
  /** At the wave vector given, or else of the fastest wave. Of several solvers, the largest. */
  readonly spectralRadius?: number;
}

const ANALYSES = { limits: limitsOf, map: waveMap, dispersion: dispersionOf };
/** Multiplications for one pass over the waves: some ten minutes. */
const MOST_WORK = 2e12;

function subjectFor(text: string, request: Request, catalogue: Catalogue): Subject {
  const { velocity, wavevector = [], temperature, settings, continuous } = request;
  if (findSolver(catalogue, text).createFor) throw new RangeError('an external program has no graph to differentiate');
  const components = VELOCITY_FIELDS.slice(0, Math.max(velocity.length, wavevector.length));
  const state: State = {
    ...Object.fromEntries(components.map((name, axis) => [name, velocity[axis] ?? 0])),
    temperature,
  };
  const subject = subjectOf(resolveSolver(catalogue, text), { state, details: settings, continuous });
  const { dimensions } = subject.scheme;
  if ([velocity, wavevector].some((given) => given.slice(dimensions).some(Boolean)))
    throw new RangeError(`it has only ${dimensions === 1 ? 'one dimension' : 'two dimensions'}`);
  const unknown = Object.keys(settings).find((name) => !subject.settings.includes(name));
  if (unknown !== undefined) throw unknownName(`setting of ${text}`, unknown, subject.settings);
  return subject;
}

async function findingsOf(
  subject: Subject,
  request: Request,
  announce: (analysis: string) => Promise<void>,
): Promise<{ divisions?: number; parts: Findings[] }> {
  const { wavevector, analyses, divisions = 0 } = request;
  if (wavevector) {
    const k = vector((axis) => wavevector[axis] ?? 0);
    return { parts: [{ metrics: waveMetrics(subject, { wavevector: k, growth: growthAt(subject.scheme, k) }) }] };
  }
  if ((2 * divisions) ** subject.scheme.dimensions * subject.scheme.cost > MOST_WORK)
    throw new UsageError(`${divisions} divisions give too many waves for a scheme of this size; ask for fewer`);
  const survey = surveyOf(subject, request);
  const parts = [worstWave(survey)];
  for (const name of analyses) {
    await announce(name);
    parts.push(ANALYSES[name](survey));
  }
  return { divisions: survey.grid.divisions, parts };
}

function notesOf({ scheme }: Subject): string[] | undefined {
  const notes = [
    ...(scheme.smooth ? [] : ['the flow lies on a corner of the update, such as a limiter; its mean slope was taken']),
    ...(scheme.timeStep === undefined ? ['growth is over one unit of time, since these equations have no step'] : []),
  ];
  return notes.length > 0 ? notes : undefined;
}

function gate(spectralRadius: number): Pick<Result, 'verdict' | 'reason' | 'checks'> {
  const max = Math.exp(NEUTRAL);
  const verdict = spectralRadius <= max ? 'pass' : 'fail';
  const check = { name: 'spectralRadius', gate: 'property', value: spectralRadius, max, verdict } as const;
  return {
    verdict,
    reason:
      verdict === 'fail' ? `linearly unstable: the spectral radius is ${spectralRadius.toPrecision(8)}` : undefined,
    checks: [{ ...check, reason: 'no wave may grow by more than round-off' }],
  };
}

async function analyse(solver: string, request: Request, options: StabilityOptions): Promise<Result> {
  const { catalogue = BUILT_IN, signal, onProgress } = options;
  const { velocity, wavevector, temperature, settings, continuous } = request;
  const parameters = {
    ...settings,
    velocity,
    ...(wavevector && { wavevector }),
    ...(temperature !== undefined && { temperature }),
    ...(continuous && { equations: 'continuous' }),
  };
  const replay = replayOf(solver, request, catalogue);
  const blank = { solver, case: 'stability', parameters, runs: [], convergence: {}, checks: [], diagnosis: [], replay };
  try {
    const subject = subjectFor(solver, request, catalogue);
    const { divisions = 1, parts } = await findingsOf(subject, request, async (analysis) => {
      onProgress?.(`${solver}: ${analysis}`);
      await yieldToEvents();
      signal?.throwIfAborted();
    });
    const metrics = Object.assign({}, ...parts.map((part) => part.metrics));
    if (!Number.isFinite(metrics.spectralRadius)) throw new RangeError('its growth in this flow overflows');
    const run = {
      resolution: divisions,
      metrics,
      timeStep: subject.scheme.timeStep,
      details: subject.timeStepDetail ? { timeStepOption: subject.timeStepDetail } : undefined,
      curves: parts.flatMap(({ curves = [] }) => curves),
      pictures: parts.flatMap(({ pictures = [] }) => pictures),
    };
    const judged = request.requireStable && gate(metrics.spectralRadius);
    return { ...blank, verdict: 'pass', ...judged, runs: [run], notes: notesOf(subject) };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof UsageError) throw error;
    return { ...blank, verdict: error instanceof RangeError ? 'unsupported' : 'error', reason: messageOf(error) };
  }
}

/**
 * Linear analysis of each solver about a uniform flow, in lattice units. Instability is a finding and no failure,
 * unless `requireStable` is set.
 */
export async function stability(options: StabilityOptions): Promise<StabilityResults> {
  const request = requestOf(options);
  const solvers = [...new Set(options.solvers)];
  if (solvers.length === 0)
    throw new UsageError('name a solver to analyse with --solver; see "boltzmark list solvers"');
  for (const solver of solvers) findSolver(options.catalogue ?? BUILT_IN, solver);
  const results: Result[] = [];
  for (const solver of solvers) results.push(await analyse(solver, request, options));
  const radii = results.flatMap(({ runs }) => runs.map(({ metrics }) => metrics.spectralRadius));
  return { ...(radii.length > 0 && { spectralRadius: Math.max(...radii) }), ...documentOf('stability', results) };
}
