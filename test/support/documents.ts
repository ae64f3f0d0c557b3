// Result documents for the tests of the reports. Their figures are made up, so that each test knows what to expect.
import type { Result, Results } from '../../reports/results.js';

export const documentWith = (...results: Result[]): Results => ({ schemaVersion: 1, command: 'verify', results });

const centres = (count: number): number[] => Array.from({ length: count }, (_, cell) => (cell + 0.5) / count);

/** A second-order refinement with a profile and a picture. */
export function refinement(overrides: Partial<Result> = {}, { size = 1, points = 32, lines = 8 } = {}): Result {
  const [positions, x] = [centres(points), centres(lines)];
  const reference = positions.map((y) => Math.sin(2 * Math.PI * y));
  const values = reference.map((value, point) => value + 1e-3 * size * Math.cos(20 * positions[point]));
  const figures = {
    curves: [{ kind: 'profile' as const, name: 'ux', along: 'y', positions, values, reference }],
    pictures: [
      { name: 'speed', x, y: x, values: x.flatMap((up) => x.map((across) => up + Math.sin(9 * across * up) ** 2 / 9)) },
    ],
  };
  return {
    solver: 'bgk',
    case: 'vortex',
    verdict: 'pass',
    parameters: { viscosity: 0.02 },
    reference: { kind: 'exact', citation: 'A closed form', uncertainty: 'round-off only' },
    claimedOrder: 2,
    headline: 'velocity.relL2',
    runs: [16, 32, 64].map((resolution) => ({
      resolution,
      metrics: { 'velocity.relL2': size / resolution ** 2 },
      seconds: resolution / 64,
      ...(resolution === 64 && figures),
    })),
    convergence: { 'velocity.relL2': { pairs: [1.98, 2.01], fit: 2, status: 'converging' } },
    checks: [{ name: 'velocity.relL2.order', gate: 'order', value: 2.01, target: 2, min: 1.8, verdict: 'pass' }],
    diagnosis: [],
    replay: ['boltzmark', 'converge', '--solver', overrides.solver ?? 'bgk'],
    ...overrides,
  };
}

/** Only what the schema demands, as another program might write it. */
export const MINIMAL = documentWith({
  solver: 'bgk',
  case: 'taylor-green',
  verdict: 'pass',
  runs: [{ resolution: 32, metrics: { 'velocity.relL2': 1e-3 } }],
  convergence: { 'velocity.relL2': { pairs: [1.98, 2], fit: 1.99, status: 'converging' } },
  checks: [{ name: 'velocity.relL2.order', value: 2, verdict: 'pass' }],
  diagnosis: [{ quantity: 'viscosity', measured: 0.0206, expected: 0.02, hint: 'tau is off' }],
});

const NOTHING_RUN = { runs: [], convergence: {}, checks: [], diagnosis: [] };

/** Every verdict and every kind of result. */
export const MIXED = documentWith(
  refinement({ case: 'channel' }),
  refinement(),
  refinement({ solver: 'trt', verdict: 'expected-failure', reason: 'its walls are first order' }, { size: 3 }),
  refinement(
    {
      solver: 'mine',
      verdict: 'fail',
      reason: 'the error grew',
      diagnosis: [{ quantity: 'viscosity', measured: 0.0206, expected: 0.02, hint: 'tau is off' }],
      checks: [
        { name: 'velocity.relL2.regression@64', gate: 'regression', target: 0.002, value: 0.003, verdict: 'fail' },
        { name: 'velocity.relL2.order.regression', gate: 'regression', target: 1.9, value: 2.01, verdict: 'pass' },
        { name: 'pressure.relL2.regression@64', gate: 'regression', target: 0, value: 1e-16, verdict: 'pass' },
      ],
    },
    { size: 12 },
  ),
  {
    solver: 'wild',
    case: 'vortex',
    parameters: { viscosity: 0.02 },
    verdict: 'diverged',
    reason: 'NaN by step 40',
    ...NOTHING_RUN,
    runs: [{ resolution: 16, metrics: {}, failure: { verdict: 'diverged', reason: 'NaN by step 40' } }],
  },
  { solver: 'broken', case: 'tube', verdict: 'error', reason: 'exit status 139', ...NOTHING_RUN },
  { solver: 'bgk', case: 'tube', verdict: 'unsupported', reason: 'it is isothermal', ...NOTHING_RUN },
  ...['modes', 'walls'].map(
    (experiment): Result => ({
      solver: 'bgk',
      case: `paper:sample/${experiment}`,
      verdict: 'expected-failure',
      reason: 'a misprint',
      ...NOTHING_RUN,
      reference: { kind: 'published', citation: 'A sample paper', uncertainty: 'stated with each claim' },
      checks: [
        {
          name: 'a',
          gate: 'claim',
          statement: `The ${experiment} are right`,
          origin: 'paper',
          value: 1.01,
          target: 1,
          verdict: 'pass',
        },
        {
          name: 'b',
          gate: 'claim',
          origin: 'cross-check',
          value: 3,
          target: 2,
          verdict: 'expected-failure',
          reason: 'a misprint',
        },
      ],
      outOfReach: [
        { name: 'c', statement: 'It scales to a billion nodes', origin: 'paper', reason: 'a week of computing' },
      ],
    }),
  ),
  {
    solver: 'bgk',
    case: 'properties',
    verdict: 'pass',
    parameters: { seed: 7 },
    ...NOTHING_RUN,
    checks: [{ name: 'mass is conserved', gate: 'property', value: 1e-16, max: 1e-12, verdict: 'pass' }],
  },
  {
    solver: 'bgk',
    case: 'bench',
    verdict: 'pass',
    ...NOTHING_RUN,
    runs: [
      {
        resolution: 128,
        metrics: { mlups: 105.3, mlupsSpread: 0.02, bytesPerNode: 304, memoryLimitMlups: 140, memoryShare: 0.752 },
      },
    ],
  },
);

export const AWKWARD = '=1+1</title></svg><script>alert(1)</script>]]>|"a",`b`\\input{x}$&%\u0000\u001b[31m\ud800\nend';
/** How it should read back. */
export const AWKWARD_AS_TEXT = '=1+1</title></svg><script>alert(1)</script>]]>|"a",`b`\\input{x}$&%\ufffd\ufffd\nend';

const KEYWORDS = new Set(['verdict', 'gate', 'status', 'origin', 'kind']);

/** MIXED, with that text in every string and every metric's name. */
export const AWKWARD_DOCUMENT: Results = JSON.parse(
  JSON.stringify(MIXED, (key, value) => {
    if (typeof value !== 'string' || KEYWORDS.has(key) || value === 'bench' || value === 'properties') return value;
    return value.startsWith('paper:') ? value + AWKWARD : AWKWARD + value;
  }).replaceAll('"velocity.relL2":', () => `${JSON.stringify(`${AWKWARD}velocity.relL2`)}:`),
);
