import { describe, expect, it } from 'vitest';
import { BUILT_IN, reference, resolveCase } from '../../../harness/index.js';
import { interfaceGrowth } from '../../../references/exact/rayleigh-taylor.js';
import { energyBudget } from '../../../references/measures/energy-budget.js';
import { fitLine } from '../../../references/measures/fit.js';
import { harmonicSize, mixingLengths } from '../../../references/measures/layers.js';
import { pointOf } from '../../../references/problem.js';
import { geometryOf, uniformMesh } from '../../../solvers/mesh.js';

const studyOf = (id, parameters = {}) => resolveCase(BUILT_IN, id, parameters).study;

/** Fields on a unit-wide box of height 2 about y = 0. */
function snapshotOf(formulas) {
  const geometry = geometryOf(uniformMesh(studyOf('rayleigh-taylor-energy').problem, 40));
  const fields = Object.entries(formulas).map(([name, at]) => [
    name,
    geometry.weights.map((_, point) => at(...pointOf(geometry, point))),
  ]);
  return { time: 0, ...geometry, fields: Object.fromEntries(fields) };
}

describe('the first states', () => {
  it.each([
    ['hydrostatic-column', { stratification: 3, polytropicIndex: 1.5, gamma: 5 / 3 }],
    ['rayleigh-taylor-energy', { atwood: 0.4, gravity: 0.7, amplitude: 1e-12 }],
  ])('of %s are in hydrostatic balance', (id, parameters) => {
    const { initial, force } = studyOf(id, parameters).problem;
    for (const y of [-0.45, -0.05, 0.02, 0.4]) {
      const [below, here, above] = [-1e-5, 0, 1e-5].map((shift) => initial([0.3, y + shift, 0]));
      expect((above.pressure - below.pressure) / 2e-5).toBeCloseTo(here.density * force.acceleration[1], 7);
      expect(here.pressure).toBeCloseTo(here.density * here.temperature, 14);
    }
  });

  it('of an ensemble differ by seed, and repeat', () => {
    const at = ({ initial }) => initial([0.3, 0, 0]).temperature;
    const { problem, companions } = studyOf('rayleigh-taylor-mixing');
    expect(new Set([problem, ...companions].map(at)).size).toBe(4);
    expect(at(studyOf('rayleigh-taylor-mixing', { seed: 2 }).problem)).toBe(at(companions[0]));
  });
});

describe('compressible-onset', () => {
  it('is the Boussinesq problem at Z = 0', () => {
    const parameters = { stratification: 0, polytropicIndex: 3 };
    expect(reference({ case: 'compressible-onset', parameters }).quantities.criticalRayleigh).toBeCloseTo(
      1707.761777,
      5,
    );
    expect(studyOf('compressible-onset', parameters).problem.physics.kind).toBe('boussinesq');
  });

  it('brackets the threshold with the Rayleigh number as it is defined', () => {
    const study = studyOf('compressible-onset', {
      stratification: 1.2,
      polytropicIndex: 0.8,
      gamma: 1.4,
      prandtl: 0.7,
    });
    const { physics, force, scales } = study.problem;
    const [g, beta] = [-force.acceleration[1], scales.temperature[1] - scales.temperature[0]];
    const rayleigh = (g * (beta - g / 3.5) * 0.7) / physics.transport.viscosity ** 2;
    expect(rayleigh / study.quantities().marginalRayleigh).toBeCloseTo(0.97, 10);
  });

  it('asks a subadiabatic layer to stay at rest, and calls its eigenvalue formal', () => {
    const study = studyOf('compressible-onset', { polytropicIndex: 1.5 });
    expect(study.reference.uncertainty).toMatch(/formal/);
    expect(study.gates({})).toMatchObject([{ metric: 'amplification', max: 1 }]);
  });
});

describe('the growth of a diffusing interface', () => {
  const rateOf = (flow, times) => fitLine(times, interfaceGrowth(flow, times).map(Math.log)).slope;

  it('has the exact rate of a tanh profile without viscosity', () => {
    // W = sech(y / w)^(k w) solves Rayleigh's equation, with s^2 = At g k / (1 + k w).
    const flow = { atwood: 0.2, gravity: 3, viscosity: 0, adiabaticGradient: 0, width: 0.1, height: 3, wavenumber: 7 };
    expect(rateOf(flow, [10, 11]) / Math.sqrt((0.2 * 3 * 7) / 1.7)).toBeCloseTo(1, 3);
  });

  it('agrees with an independent recomputation with viscosity and an adiabatic gradient', () => {
    const r = 1.19698;
    const flow = {
      atwood: 0.05,
      gravity: 2e-4,
      viscosity: 0.005,
      adiabaticGradient: 1e-4,
      width: 3 * r,
      height: 128 * r,
      wavenumber: (2 * Math.PI) / (64 * r),
    };
    const times = Array.from({ length: 13 }, (_, index) => 3000 + 250 * index);
    expect(rateOf(flow, times) / 6.461e-4).toBeCloseTo(1, 2);
  });
});

describe('the measures of a layer', () => {
  it('give a straight profile half its depth as mixing length', () => {
    const temperature = (_, y) => 1 - 0.1 * Math.max(-1, Math.min(1, y / (y < 0 ? 0.6 : 0.2)));
    const { spikes, bubbles, mixingLength } = mixingLengths(snapshotOf({ temperature }), 0.1, 2);
    expect([spikes, bubbles, mixingLength]).toEqual([0.3, 0.1, 0.4].map((value) => expect.closeTo(value, 10)));
  });

  it('find one harmonic at any phase', () => {
    const snapshot = snapshotOf({ uy: (x, y) => y + 3 * Math.sin(2 * Math.PI * x + y) + Math.cos(4 * Math.PI * x) });
    expect(harmonicSize(snapshot, snapshot.fields.uy, 2 * Math.PI)).toBeCloseTo(3, 10);
  });

  it('give the dissipation and the work of a compression wave', () => {
    const k = 2 * Math.PI;
    const snapshot = snapshotOf({
      density: () => 2,
      pressure: (x) => 1 + 0.1 * Math.cos(k * x),
      ux: (x) => Math.sin(k * x),
      uy: () => 0.5,
    });
    const budget = energyBudget(
      snapshot,
      { kind: 'gas', gamma: 5 / 3, gasConstant: 1, transport: { viscosity: 0.01, prandtl: 1 } },
      3,
    );
    expect(budget.dissipation).toBeCloseTo(((4 / 3) * 0.01 * k * k) / 2, 4);
    expect(budget.expansion).toBeCloseTo((0.1 * k) / 2, 4);
    expect(budget.buoyancy).toBeCloseTo(-3, 10);
  });

  it('recover alpha and its standard error from fronts that grow as t^2', () => {
    const study = studyOf('rayleigh-taylor-mixing', { members: 2 });
    const t = Array.from({ length: 41 }, (_, sample) => (study.problem.schedule.endTime * sample) / 40);
    const front = (alpha) => t.map((time) => alpha * 0.1 * 0.06 * (time + 5) ** 2);
    const history = (spikes, bubbles) => ({
      final: snapshotOf({ temperature: () => 1 }),
      series: { t, spikes: front(spikes), bubbles: front(bubbles), mixingLength: front(spikes + bubbles) },
    });
    const { metrics } = study.measure(history(0.012, 0.008), history(0.016, 0.01));
    expect(metrics).toMatchObject({
      alpha: expect.closeTo(0.023, 10),
      alphaSpikes: expect.closeTo(0.014, 10),
      'alpha.standardError': expect.closeTo(0.003, 10),
    });
  });
});

it.each([
  ['rayleigh-taylor-mixing', { modes: '8,4' }, /two ascending whole numbers/],
  ['rayleigh-taylor-mixing', { time: 1 }, /time must be at least/],
  ['rayleigh-taylor-arrest', { gravity: 0.1 }, /adiabatic length/],
  ['rayleigh-taylor-energy', { amplitude: 0.5 }, /clear of the walls/],
])('%s refuses %j', (id, parameters, reason) => {
  expect(() => studyOf(id, parameters)).toThrow(reason);
});
