import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  BUILT_IN,
  converge,
  extendCatalogue,
  findSchemaViolation,
  renderMarkdown,
  renderSvgFigures,
  renderTerminal,
  resolveCase,
  resolveSolver,
  stability,
  UsageError,
} from '../../../harness/index.js';
import { explainDivergence } from '../../../harness/stability/explain-divergence.js';
import { boltzmark, scratchFolder } from '../../support/cli.js';

const UNSTABLE = { solvers: ['bgk:tau=0.55'], velocity: [0.35, 0], wavevector: [(2 * Math.PI * 23) / 64, 0] };
const bgk = resolveSolver(BUILT_IN, 'bgk');

describe('stability', () => {
  it('prints the spectral radius as JSON, and does not fail for it', async () => {
    const { status, stdout } = await boltzmark(
      `stability --solver bgk:tau=0.55 --velocity 0.35,0 --wavevector ${UNSTABLE.wavevector} --json`,
    );
    expect(status).toBe(0);
    expect(JSON.parse(stdout).spectralRadius).toBeCloseTo(1.0432665, 7);
  });

  it('fails an unstable solver when stability is required', async () => {
    const { results } = await stability({ ...UNSTABLE, solvers: ['bgk:tau=0.55', 'bgk:tau=0.8'], requireStable: true });
    expect(results.map(({ verdict }) => verdict)).toEqual(['fail', 'pass']);
    expect(results[0].replay).toContain('--require-stable');
  });

  it('sets solvers side by side in every report', async () => {
    const document = await stability({ solvers: ['bgk', 'gas-kinetic', 'd2q9-d2q5'], taus: [0.6, 0.8], divisions: 4 });
    expect(findSchemaViolation(document)).toBeUndefined();
    const { metrics } = document.results[0].runs[0];
    expect(metrics.stableSpeed).toBeCloseTo(1 - Math.sqrt(1 / 3), 2);
    expect(metrics.viscosity).toBeCloseTo(0.1, 6);
    expect(renderTerminal(document)).toMatch(/tau +│ bgk +│ gas-kinetic +│ d2q9-d2q5/);
    expect(renderMarkdown(document)).toContain('The largest stable time step against tau');
    const figures = await renderSvgFigures(document);
    expect(Object.keys(figures).join()).toMatch(
      /stable-speed.*time-step.*sound-speed.*diffusivity.*bgk-speeds.*bgk-waves/,
    );
    expect(Object.values(figures).join()).not.toContain('NaN');
  });

  it('can be saved, and drawn later by report', async () => {
    const cwd = scratchFolder();
    await boltzmark('stability --solver trt --analyses map --divisions 2 --json s.json', { cwd });
    expect((await boltzmark('report s.json --html s.html', { cwd })).status).toBe(0);
    expect(readFileSync(join(cwd, 's.html'), 'utf8')).toMatch(/<h2>Stability<\/h2>.*trt: the spectral radius less 1/s);
  });

  it("analyses a caller's solver, and says why it cannot analyse others", async () => {
    const catalogue = extendCatalogue({ solvers: { mine: bgk, opaque: { ...bgk, bulkUpdate: undefined } } });
    const solvers = ['mine', 'opaque', 'd2q37'];
    const { results } = await stability({ solvers, wavevector: [1, 0, 1], catalogue });
    expect(results.map(({ verdict }) => verdict)).toEqual(['pass', 'unsupported', 'unsupported']);
    expect(results[1].reason).toContain('no bulkUpdate');
    expect(results[2].reason).toContain('two dimensions');
  });

  it.each([
    [{ solvers: [] }, 'name a solver'],
    [{ solvers: ['bkg'] }, 'unknown solver'],
    [{ solvers: ['bgk:tau=0.4'] }, 'above 0.5'],
    [{ velocity: [0.1] }, '2 or 3 numbers'],
    [{ velocity: [Number.NaN, 0] }, 'finite number'],
    [{ settings: { gamma: 1.4 } }, 'unknown setting of bgk'],
    [{ wavevector: [1, 0], taus: [1] }, 'no use at a single wave vector'],
    [{ analyses: ['limit'] }, 'did you mean "limits"'],
    [{ velocity: [0, 0, 0], divisions: 256 }, 'too many waves'],
  ])('refuses %o', async (options, message) => {
    const error = await stability({ solvers: ['bgk'], ...options }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain(message);
  });
});

describe('a run that diverges', () => {
  const reasonOf = async (solver) => {
    const { results } = await converge({
      solver,
      case: 'shear-wave',
      resolutions: [16],
      parameters: { time: 20 },
      catalogue: extendCatalogue({}),
    });
    return results[0].reason ?? '';
  };
  const problemOf = (id, parameters) => resolveCase(BUILT_IN, id, parameters).study.problem;

  it('is told a time step with which it then runs', async () => {
    const reason = await reasonOf('finite-volume:tau=0.1,dt=3');
    expect(reason).toMatch(/without bound.*linearly unstable/);
    const [, step] = reason.match(/linearly unstable.*would be dt = ([\d.]+)/);
    expect(Number(step)).toBeGreaterThan(1.3);
    expect(await reasonOf(`finite-volume:tau=0.1,dt=${step}`)).not.toContain('without bound');
  });

  it('is told a speed and a tau on a lattice', () => {
    const solver = resolveSolver(BUILT_IN, 'bgk:mach=0.3');
    expect(explainDivergence(solver, problemOf('lid-cavity', { reynolds: 3200 }), 32)).toMatch(
      /lattice speed of 0\.173.*would be a lattice speed of 0\.1[45]\d* at this tau, or tau = 0\.50[67]/,
    );
  });

  it('is told to look elsewhere if its settings are stable, and nothing if the analysis fails', () => {
    const problem = problemOf('poiseuille');
    expect(explainDivergence(bgk, problem, 16)).toContain('look to the boundaries');
    expect(explainDivergence({ ...bgk, bulkUpdate: () => null.stages }, problem, 16)).toBeUndefined();
  });
});
