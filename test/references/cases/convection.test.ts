import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../../harness/catalogue.js';
import { runLevel } from '../../../harness/run/run-level.js';
import { judgeRuns } from '../../../harness/verdicts/judge-runs.js';
import { steadyRolls } from '../../../references/exact/benard-rolls.js';
import { publishedTable } from '../../../references/literature/table.js';
import { nusseltNumbers } from '../../../references/measures/nusselt.js';
import { peakOf } from '../../../references/measures/peaks.js';
import { pointOf } from '../../../references/problem.js';
import { geometryOf, meshOfFaces, uniformMesh } from '../../../solvers/mesh.js';

const studyOf = (id, parameters = {}) => resolveCase(BUILT_IN, id, parameters).study;

function sampled(mesh, flow) {
  const snapshot = { time: 0, ...geometryOf(mesh) };
  const states = Array.from(snapshot.weights, (_, point) => flow(pointOf(snapshot, point)));
  const column = (name) => [name, Float64Array.from(states, (state) => state[name])];
  return { ...snapshot, fields: Object.fromEntries(Object.keys(states[0]).map(column)) };
}

describe('Nusselt numbers from a Snapshot', () => {
  const parameters = { rayleigh: 3000, prandtl: 1.5, aspect: 2 };
  const study = studyOf('convection-rolls', parameters);
  const rolls = steadyRolls({ ...parameters, wavenumber: Math.PI });
  const faces = (count, place) => Float64Array.from({ length: count + 1 }, (_, index) => place(index / count));
  const grids = {
    cells: uniformMesh(study.problem, 24),
    nodes: uniformMesh(study.problem, 24, 'vertex'),
    stretched: meshOfFaces(2, [
      faces(16, (s) => 2 * s),
      faces(32, (s) => Math.sin((Math.PI * s) / 2) ** 2),
      faces(1, (s) => s),
    ]),
  };

  it.each(Object.keys(grids))('find the true flux on %s, wherever the rolls sit', (name) => {
    const final = sampled(grids[name], ([x, y]) => rolls.at([x - 0.3, y, 0]));
    const { metrics } = study.measure({ final, series: {} });
    expect(Math.abs(metrics.nusselt / rolls.nusselt - 1)).toBeLessThan(1e-3);
    // The parabola errs by h^2 T''' / 3 at most, and T''' is about pi^2 times T'.
    expect(Math.abs(metrics.wallNusselt / rolls.nusselt - 1)).toBeLessThan((Math.PI / 24) ** 2 / 3);
    expect(metrics['velocity.relL2']).toBeLessThan(1e-6);
  });

  it('fall back on the walls without a velocity, and on the volume without a grid', () => {
    const { fields, axes, ...points } = sampled(grids.cells, rolls.at);
    const fromWalls = nusseltNumbers({ ...points, axes, fields: { temperature: fields.temperature } }, 1);
    expect(fromWalls.nusselt).toBe(fromWalls.wallNusselt);
    expect(Object.keys(nusseltNumbers({ ...points, fields }, 1))).toEqual(['nusselt']);
    expect(nusseltNumbers({ ...points, axes, fields: { uy: fields.uy } }, 1)).toEqual({});
  });

  it('tell the mid-plane of a cube from its whole wall', () => {
    const mesh = uniformMesh(studyOf('heated-cube').problem, 10);
    const temperature = ([x, , z]) => ({ temperature: 1 - x - x * (1 - x) * 4 * z * (1 - z) });
    expect(nusseltNumbers(sampled(mesh, temperature), 0).midplaneNusselt).toBeCloseTo(2, 10);
  });
});

it('places a peak between the points', () => {
  const positions = [0, 0.1, 0.25, 0.45, 0.7, 1];
  const peak = peakOf({ positions, values: positions.map((x) => 3 - (x - 0.31) ** 2) });
  expect(peak.value).toBeCloseTo(3, 7);
  expect(peak.position).toBeCloseTo(0.31, 3);
});

it("has high-accuracy values within de Vahl Davis's own estimates of his", () => {
  const older = publishedTable('de-vahl-davis-1983').rows;
  const newer = publishedTable('heated-cavity-high-accuracy').rows.filter(({ rayleigh }) => rayleigh < 1e7);
  expect(newer).toHaveLength(9);
  for (const { rayleigh, figure, value } of newer) {
    const old = older.find((row) => row.rayleigh === rayleigh && row.figure === figure);
    expect(Math.abs(old.value / value - 1)).toBeLessThan(old.uncertainty);
  }
});

it.each([
  ['heated-cavity', { rayleigh: 5000 }, /rayleigh.*1000, 10000/],
  ['heated-cavity', { prandtl: 7 }, /prandtl.*0\.71/],
  ['heated-cube', { rayleigh: 1e8 }, /rayleigh/],
  ['convection-rolls', { rayleigh: 1800 }, /at least 1965.*boussinesq-onset/],
  ['boussinesq-onset', { highestRayleigh: 2500 }, /within 10%.*1707\.9/],
  ['boussinesq-onset', { lowestRayleigh: 1750, highestRayleigh: 1720 }, /must be below/],
  ['porous-plate', { wallSpeed: 0 }, /wallSpeed/],
])('refuses %s at %j', (id, parameters, message) => {
  expect(() => studyOf(id, parameters)).toThrow(message);
});

describe('a solver with one wrong coefficient', () => {
  /** The gates that fail when a sound solver is handed a changed Problem. */
  async function failures(id, parameters, resolutions, change) {
    const [sound, study] = [resolveSolver(BUILT_IN, 'd2q9-d2q5'), studyOf(id, parameters)];
    const wrong = { ...sound, start: (problem, ...rest) => sound.start({ ...problem, ...change(problem) }, ...rest) };
    const runs = [];
    for (const resolution of resolutions) runs.push(await runLevel(wrong, study, resolution, { engine: 'wasm' }));
    const { checks } = judgeRuns(wrong, study, runs);
    expect(checks.length).toBeGreaterThan(0);
    return checks.filter(({ verdict }) => verdict === 'fail').map(({ name }) => name);
  }
  const scaled =
    (name, factor) =>
    ({ physics }) => ({
      physics: {
        ...physics,
        [name]: name === 'buoyancy' ? physics.buoyancy.map((part) => part * factor) : physics[name] * factor,
      },
    });

  it('fails the wave at 1% in diffusivity', async () => {
    expect(await failures('temperature-wave', {}, [16, 32], scaled('diffusivity', 1.01))).toContain(
      'temperature.relL2.order',
    );
  });

  it('fails the rolls at 2% in buoyancy', async () => {
    expect(await failures('convection-rolls', {}, [10, 20], scaled('buoyancy', 1.02))).toContain(
      'velocity.relL2.order',
    );
  });

  it('fails the onset by its slope alone if the Prandtl number is wrong at the right Rayleigh number', async () => {
    const thinner = (problem) => scaled('buoyancy', 0.5)(scaled('viscosity', 0.5)(problem));
    expect(await failures('boussinesq-onset', {}, [20], thinner)).toEqual(['growthSlope.error']);
  });

  it('fails the cavity if gravity points up, though the heat flux is the same', async () => {
    const failed = await failures('heated-cavity', { rayleigh: 1000 }, [16], scaled('buoyancy', -1));
    expect(failed).toEqual(['peakUx.place.error', 'peakUy.place.error']);
  });
});
