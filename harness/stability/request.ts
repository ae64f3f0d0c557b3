/** What `stability` is asked, and the checks on it. */
import type { Catalogue } from '../catalogue.js';
import { configArguments } from '../config/overrides.js';
import { checkChoice, checkNumber } from '../settings.js';
import { UsageError } from '../usage-error.js';
import type { Details } from './subject.js';

const ANALYSES = ['limits', 'map', 'dispersion'] as const;
export type Analysis = (typeof ANALYSES)[number];

/** All in lattice units. */
export interface StabilityOptions {
  readonly solvers: readonly string[];
  /** Of the uniform flow; default: at rest. Three components choose a solver's three-dimensional form. */
  readonly velocity?: readonly number[];
  /** Given: this wave alone is analysed. */
  readonly wavevector?: readonly number[];
  /** Of a gas; default: the solver's own. */
  readonly temperature?: number;
  /** What a Problem would fix, such as `gamma`, `prandtl` or `diffusivity`; also `tau`, free of an option's bounds. */
  readonly settings?: Details;
  /** Analyse the kinetic equations that the solver discretises, continuous in space and time. */
  readonly continuous?: boolean;
  /** What to find besides the fastest wave. Default: all. */
  readonly analyses?: readonly Analysis[];
  /** The relaxation times at which to find the limits. */
  readonly taus?: readonly number[];
  /** Wavenumbers are the multiples of pi over this. Default: by the size of the scheme. */
  readonly divisions?: number;
  /** Fail a solver that is unstable in the flow given. */
  readonly requireStable?: boolean;
  readonly catalogue?: Catalogue;
  readonly signal?: AbortSignal;
  /** Told what is about to be computed. */
  readonly onProgress?: (task: string) => void;
}

export type Request = Omit<StabilityOptions, 'solvers' | 'catalogue' | 'signal' | 'onProgress'> &
  Required<Pick<StabilityOptions, 'velocity' | 'settings' | 'analyses'>>;

const MOST_TAUS = 200;

function components(label: string, given: readonly number[], most: number): number[] {
  if (given.length < 2 || given.length > 3) throw new UsageError(`${label} takes 2 or 3 numbers, not "${given}"`);
  return given.map((value) =>
    checkNumber(`each part of ${label}`, { type: 'number', atLeast: -most, atMost: most }, value),
  );
}

/** A tau outside a scheme's range is allowed: the analysis shows why it is outside. */
function checkTaus(taus: readonly number[]): number[] {
  if (taus.length > MOST_TAUS) throw new UsageError(`at most ${MOST_TAUS} taus can be tried, not ${taus.length}`);
  return [...new Set(taus.map((tau) => checkNumber('each tau', { type: 'number', above: 0 }, tau)))].sort(
    (a, b) => a - b,
  );
}

export function requestOf(options: StabilityOptions): Request {
  const { velocity = [0, 0], wavevector, temperature, settings = {}, analyses = ANALYSES, taus, divisions } = options;
  const idle = (['analyses', 'taus', 'divisions'] as const).find((name) => options[name] !== undefined);
  if (wavevector && idle) throw new UsageError(`--${idle} has no use at a single wave vector`);
  const chosen = analyses.map((name) => checkChoice('analysis', ANALYSES, name));
  return {
    velocity: components('the velocity', velocity, 100),
    wavevector: wavevector && components('the wave vector', wavevector, 1e6),
    temperature:
      temperature === undefined ? undefined : checkNumber('the temperature', { type: 'number', above: 0 }, temperature),
    settings: Object.fromEntries(
      Object.entries(settings).map(([name, value]) => [
        name,
        checkNumber(`setting ${name}`, { type: 'number', atLeast: 0 }, value),
      ]),
    ),
    continuous: options.continuous,
    analyses: ANALYSES.filter((name) => chosen.includes(name)),
    taus: taus && checkTaus(taus),
    divisions:
      divisions === undefined
        ? undefined
        : checkNumber('the divisions', { type: 'integer', atLeast: 1, atMost: 256 }, divisions),
    requireStable: options.requireStable,
  };
}

export function replayOf(solver: string, request: Request, { config }: Catalogue): string[] {
  const { velocity, wavevector, temperature, taus, divisions, analyses, settings } = request;
  const some = analyses.length < ANALYSES.length ? analyses.join() || 'none' : undefined;
  const flags = { solver, velocity, wavevector, temperature, taus, divisions, analyses: some };
  return [
    'boltzmark',
    'stability',
    ...Object.entries(flags).flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, String(value)])),
    ...Object.entries(settings).flatMap(([name, value]) => ['--set', `${name}=${value}`]),
    ...(request.continuous ? ['--continuous'] : []),
    ...(request.requireStable ? ['--require-stable'] : []),
    ...configArguments(config),
  ];
}
