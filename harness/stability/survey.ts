/** The analyses of one scheme, each as the metrics, curves and pictures of a Run. */
import { COORDINATES, type Vector } from '../../references/problem.js';
import type { Curve, Picture, Run } from '../../reports/results.js';
import { LONG_WAVE, type Modes, modesAlong } from './dispersion.js';
import { growthAt, NEUTRAL, rankWaves, type Wave } from './growth.js';
import { evenLadder, type Limit } from './limit.js';
import { referenceSpeedOf, speedLadder, speedLimit, timeStepLimit } from './limits.js';
import { hasLargeGraph } from './linearise.js';
import type { Subject } from './subject.js';
import { along, axesOf, heading, type WaveGrid, waveGrid } from './waves.js';

export type Findings = Partial<Pick<Run, 'metrics' | 'curves' | 'pictures'>>;

export interface Survey {
  readonly subject: Subject;
  /** The unit vector along which the flow is sped up. */
  readonly direction: Vector;
  readonly grid: WaveGrid;
  /** Empty if the scheme has no tau. */
  readonly taus: readonly number[];
}

/** Multiplications for one pass over the waves: about a twentieth of a second. */
const BUDGET = 2e8;
const FEWEST_DIVISIONS = 4;
/** Above the inviscid tau. */
const RELAXATION_TIMES = { all: [0.002, 0.01, 0.05, 0.1, 0.3, 0.5, 1.5], few: [0.01, 0.5] };
/** In degrees from x. On a square lattice these span all directions. */
const ANGLES = [0, 22.5, 45];
/** Down to four cells for each wavelength, beyond which the modes lose their identity. */
const WAVENUMBERS = [LONG_WAVE, ...evenLadder(Math.PI / 2, 24).slice(1)];
const MAP_SPEEDS = 20;

export function surveyOf(subject: Subject, chosen: { divisions?: number; taus?: readonly number[] }): Survey {
  const speed = Math.hypot(...subject.velocity);
  const direction = speed > 0 ? along(subject.velocity, 1 / speed) : heading(0);
  // A fluid at rest has symmetries that a moving one lacks.
  const moving = subject.with({ velocity: along(direction, 0.3 * referenceSpeedOf(subject)) });
  const afforded = waveGrid(moving, { divisions: chosen.divisions, budget: BUDGET });
  const isSparse = chosen.divisions === undefined && afforded.divisions < FEWEST_DIVISIONS;
  const taus =
    chosen.taus ??
    RELAXATION_TIMES[hasLargeGraph(subject.scheme) ? 'few' : 'all'].map((time) => subject.inviscidTau + time);
  return {
    subject,
    direction,
    grid: isSparse ? waveGrid(moving, { divisions: FEWEST_DIVISIONS }) : afforded,
    taus: subject.settings.includes('tau') ? taus : [],
  };
}

export function waveMetrics({ scheme }: Subject, { wavevector, growth }: Wave): Record<string, number> {
  return {
    spectralRadius: Math.exp(growth),
    stable: Number(growth <= NEUTRAL),
    ...Object.fromEntries(axesOf(scheme).map((axis) => [`k${COORDINATES[axis]}`, wavevector[axis]])),
  };
}

/** In a stable scheme the fastest wave is any neutral one, and is not worth naming. */
export function worstWave({ subject, grid }: Survey): Findings {
  const [worst] = rankWaves(subject.scheme, grid.wavevectors);
  const metrics = waveMetrics(subject, worst);
  return { metrics: metrics.stable ? { spectralRadius: metrics.spectralRadius, stable: 1 } : metrics };
}

const curve = (name: string, along: string, positions: readonly number[], values: readonly number[]): Curve => ({
  kind: 'profile',
  name,
  along,
  positions,
  values,
});

/** The decimal logarithm of the growth against speed and tau, for the waves that set the limits. */
function speedMap({ subject, direction, taus }: Survey, limits: readonly Limit[]): Picture[] {
  const waves = [...new Set(limits.flatMap(({ wavevector }) => (wavevector ? [wavevector] : [])))];
  if (waves.length === 0 || taus.length < 2) return [];
  const fastest = 1.3 * Math.max(0.2 * referenceSpeedOf(subject), ...limits.map(({ value = 0 }) => value));
  const speeds = Array.from({ length: MAP_SPEEDS }, (_, index) => (fastest * (index + 0.5)) / MAP_SPEEDS);
  const values = speeds.flatMap((speed) =>
    taus.map((tau) => {
      const [{ growth }] = rankWaves(subject.with({ velocity: along(direction, speed), details: { tau } }), waves);
      return Number(Math.log10(Math.max(NEUTRAL, Math.expm1(Math.min(growth, 100)))).toFixed(2));
    }),
  );
  return [{ name: 'logGrowthBySpeed', x: taus, y: speeds, values }];
}

/** A limit of 0 means that the scheme is unstable from the start. */
export function limitsOf(survey: Survey): Findings {
  const { subject, direction, grid, taus } = survey;
  const search = { wavevectors: grid.wavevectors, ladder: speedLadder(subject) };
  const valuesOf = (limits: readonly Limit[]): number[] => limits.map(({ value = 0 }) => value);
  const speeds = taus.map((tau) => speedLimit(subject, direction, search, { tau }));
  const { timeStepDetail } = subject;
  const steps = timeStepDetail ? taus.map((tau) => timeStepLimit(subject, search, { tau })) : [];
  return {
    metrics: {
      stableSpeed: speedLimit(subject, direction, search).value ?? 0,
      fastestTried: Math.max(...search.ladder),
      inviscidTau: subject.inviscidTau,
      ...(timeStepDetail && { stableTimeStep: timeStepLimit(subject, search).value ?? 0 }),
    },
    curves: [
      ...(speeds.length > 0 ? [curve('stableSpeed', 'tau', taus, valuesOf(speeds))] : []),
      ...(steps.length > 0 ? [curve('stableTimeStep', 'tau', taus, valuesOf(steps))] : []),
    ],
    pictures: speedMap(survey, speeds),
  };
}

/** The spectral radius less 1 on the plane kz = 0. The half with ky < 0 is the other half turned round. */
export function waveMap({ subject: { scheme }, grid }: Survey): Findings {
  if (scheme.dimensions === 1) return {};
  const divisions = Math.min(32, Math.max(8, grid.divisions));
  const x = evenLadder(2 * Math.PI, 2 * divisions).map((k) => k - Math.PI);
  const y = x.slice(divisions);
  const values = y.flatMap((ky) => x.map((kx) => Number(Math.expm1(growthAt(scheme, [kx, ky, 0])).toPrecision(4))));
  return { pictures: [{ name: 'growthByWave', x, y, values }] };
}

const COEFFICIENTS: Readonly<Record<string, (modes: Modes) => number | undefined>> = {
  soundSpeed: ({ forward, backward }) => (forward.speed - backward.speed) / 2,
  soundDamping: ({ forward, backward }) => (forward.damping + backward.damping) / 2,
  viscosity: ({ shear }) => shear?.damping,
  diffusivity: ({ heat }) => heat?.damping,
};

export function coefficientsOf(modes: Modes | undefined): Record<string, number> {
  const entries = Object.entries(COEFFICIENTS).map(([name, of]) => [name, modes && of(modes)]);
  return Object.fromEntries(entries.filter(([, value]) => Number.isFinite(value)));
}

/** The metrics are those of long waves along x. */
export function dispersionOf({ subject }: Survey): Findings {
  const angles = subject.scheme.dimensions === 1 ? [0] : ANGLES;
  const rays = angles.map((angle) => modesAlong(subject, heading(angle), WAVENUMBERS).map(coefficientsOf));
  const [[metrics = {}]] = rays;
  const curves = Object.keys(metrics).flatMap((name) =>
    rays.map((ray, index) => {
      const known = [...ray.keys()].filter((place) => name in ray[place]);
      const [positions, values] = [known.map((place) => WAVENUMBERS[place]), known.map((place) => ray[place][name])];
      return curve(name, `wavenumber at ${angles[index]} degrees`, positions, values);
    }),
  );
  return { metrics, curves };
}
