import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import { judgeRuns } from '../../../harness/verdicts/judge-runs.js';
import type { Study } from '../../../references/case.js';
import { shockTubes } from '../../../references/cases/compressible/shock-tubes.js';
import type { SettingValues, Snapshot } from '../../../references/problem.js';
import { solveEuler } from '../../support/euler-scheme.js';

const studyOf = (id: string, parameters: SettingValues = {}): Study => resolveCase(BUILT_IN, id, parameters).study;

/** The names of the checks that fail. */
function misses(study: Study, ...profiles: Snapshot[]): string[] {
  const runs = profiles.map((final) => ({
    resolution: final.weights.length,
    spacing: study.problem.domain.unitLength / final.weights.length,
    metrics: study.measure({ final, series: {} }).metrics,
  }));
  const { checks } = judgeRuns({ order: { bulk: 2, wall: 2 } }, study, runs);
  expect(checks.length).toBeGreaterThan(0);
  return checks.filter(({ verdict }) => verdict !== 'pass').map(({ name }) => name);
}

it.each(shockTubes.map(({ id }) => id))('%s passes a diffusive first-order scheme', (id) => {
  const study = studyOf(id);
  expect(misses(study, solveEuler(study.problem, 80, 'rusanov'))).toEqual([]);
});

describe('sod', () => {
  const study = studyOf('sod');

  it.each(['hll', 'muscl'] as const)('passes a refinement of %s', (scheme) => {
    expect(misses(study, ...[50, 100].map((cells) => solveEuler(study.problem, cells, scheme)))).toEqual([]);
  });

  it.each([
    [{ gamma: 5 / 3 }, 'energy.error'],
    [{ stretch: 1.05 }, 'momentum.error'],
    [{ stretch: 0.95 }, 'momentum.error'],
  ])('fails %j on 100 cells', (fault, check) => {
    expect(misses(study, solveEuler(study.problem, 100, 'hll', fault))).toContain(check);
  });

  it.each([
    [{}, []],
    [{ gamma: 5 / 3 }, ['starDensityLeft.error']],
    [{ stretch: 1.1 }, ['rightWave.offset']],
  ])('judges density alone, with %j', (fault, expected) => {
    const { fields, ...profile } = solveEuler(study.problem, 300, 'hll', fault);
    const found = misses(study, { ...profile, fields: { density: fields.density } });
    expect(found).toEqual(expected.length > 0 ? expect.arrayContaining(expected) : []);
  });

  it('uses the same share of each tolerance in any units', () => {
    const shares = (tube: Study): number[] => {
      const { metrics } = tube.measure({ final: solveEuler(tube.problem, 64, 'hll'), series: {} });
      const gates = tube.gates({ resolution: 64, spacing: tube.problem.domain.unitLength / 64, order: 1, metrics });
      return gates.flatMap((gate) => (gate.kind === 'accuracy' ? [metrics[gate.metric] / Number(gate.max)] : []));
    };
    const scaled = studyOf('sod', {
      left: [4, 0, 4e6],
      right: [0.5, 0, 4e5],
      xMin: -30,
      xMax: 70,
      diaphragm: 20,
      time: 0.02,
    });
    expect(shares(scaled)).toEqual(shares(study).map((share) => expect.closeTo(share, 6)));
  });
});

it('passes a first-order scheme whose shock runs into a far lighter gas', () => {
  const study = studyOf('riemann', {
    gamma: 2,
    left: [1, -0.28, 1],
    right: [0.012, -0.13, 0.0026],
    diaphragm: 0.53,
    time: 0.19,
  });
  expect(misses(study, solveEuler(study.problem, 300, 'hll'))).toEqual([]);
});

it('judges a tube in which a vacuum opens', () => {
  const study = studyOf('riemann', { left: [1, -4, 0.4], right: [1, 4, 0.4], diaphragm: 0.5, time: 0.08 });
  expect(study.quantities?.().starPressure).toBe(0);
  expect(misses(study, solveEuler(study.problem, 100, 'rusanov'))).toEqual([]);
});

it.each<[SettingValues, RegExp]>([
  [{ left: [1, 0, -1] }, /left needs a positive density and pressure/],
  [{ left: [0, 0, 0], right: [0, 0, 0] }, /cannot both be a vacuum/],
  [{ xMax: 0.2 }, /diaphragm .* must lie between/],
])('refuses %j', (parameters, message) => expect(() => studyOf('sod', parameters)).toThrow(message));
