import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../../harness/catalogue.js';
import { linearise } from '../../../harness/stability/linearise.js';
import type { SettingValues, Vector } from '../../../references/problem.js';
import { bulkUpdateOf } from '../../../solvers/high-order/adaptive/bulk-update.js';
import { gridOf, startOf } from '../../../solvers/high-order/adaptive/grid.js';
import { scatterer } from '../../../solvers/high-order/adaptive/scatter.js';
import { ROW_HEIGHT } from '../../../solvers/lattices/triangular.js';
import { refine } from '../../support/run.js';

describe.each([false, true])('with the correction %s', (corrected) => {
  it.each([
    { ux: 0.3, uy: 0.2, temperature: 1 },
    { ux: -1.6, uy: 2.4, temperature: 4 },
    { ux: 2.2, uy: -0.9, temperature: 12 },
  ])('the graph that is analysed does to a small wave what the running code does, at %o', (flow) => {
    const [side, size] = [6, 1e-7];
    const update = bulkUpdateOf(flow, 1.3, corrected);
    const uniform = Object.values(update.state);
    const k: Vector = [(2 * Math.PI) / side, (4 * Math.PI) / (side * ROW_HEIGHT), 0];
    const { entries } = linearise(update).symbol(k);
    const grid = gridOf([true, true], { columns: side, rows: side, spacing: 1, rowHeight: ROW_HEIGHT }, 9);
    const nodes = Array.from({ length: side * side }, (_, index) => {
      const [column, row] = [index % side, Math.floor(index / side)];
      return { at: startOf(grid, column, row), phase: k[0] * (column + (row & 1) / 2) + k[1] * row * ROW_HEIGHT };
    });
    for (let source = 0; source < 4; source++) {
      const [state, next] = [new Float64Array(grid.length), new Float64Array(grid.length)];
      for (const { at, phase } of nodes) state.set(uniform.with(source, uniform[source] + size * Math.cos(phase)), at);
      expect(scatterer(grid, 1.3, corrected)(state, next)).toBe(true);
      const { at, phase } = nodes[7];
      for (let target = 0; target < 4; target++) {
        const [real, imaginary] = entries.subarray(8 * target + 2 * source);
        const predicted = real * Math.cos(phase) - imaginary * Math.sin(phase);
        expect((next[at + target] - uniform[target]) / size).toBeCloseTo(predicted, 4);
      }
    }
  });
});

it.each<[string, SettingValues]>([
  ['adaptive', { left: [1, 0, 14], right: [1, 0, 1], time: 0.06 }],
  ['adaptive', { left: [1, -1.18, 1], right: [1, 1.18, 1], time: 0.15 }],
  ['adaptive:model=I', { left: [1, 0, 1000], right: [1, 0, 0.01], time: 0.012 }],
  ['adaptive:model=I', { left: [1, -2, 0.4], right: [1, 2, 0.4], time: 0.15 }],
])('%s passes the shock tube %o, at the edge of its range', async (solver, states) => {
  expect((await refine(solver, 'riemann', [100, 200], { ...states, diaphragm: 0.5 })).verdict).toBe('pass');
});

it.each<[string, SettingValues, RegExp]>([
  ['toro-2', {}, /parts at Mach/],
  ['toro-3', {}, /temperature spans/],
  ['riemann', { right: [0, 0, 0] }, /vacuum/],
  ['gas-shear-wave', {}, /Prandtl number equals gamma/],
  ['gas-shear-wave', { prandtl: 1.4 }, /proportional to pressure/],
  ['gas-sound-wave', { prandtl: 1.4, viscosityLaw: 'pressure' }, /Fourier's law/],
  ['compressible-couette', { prandtl: 1.4, viscosityLaw: 'pressure', viscosity: 0.05 }, /use a coarser one|rows/],
  ['compressible-couette', { prandtl: 1.4, viscosityLaw: 'pressure', viscosity: 0.002 }, /use a finer one/],
])('model II refuses %s at %o', (name, parameters, reason) => {
  const { problem } = resolveCase(BUILT_IN, name, parameters).study;
  expect(resolveSolver(BUILT_IN, 'adaptive').supports(problem, 32)).toMatch(reason);
});

it('the shock reflection fails a gas with the wrong gamma', async () => {
  const { study } = resolveCase(BUILT_IN, 'shock-reflection', {});
  const failures = async (gamma: number): Promise<string[]> => {
    const problem = { ...study.problem, physics: { kind: 'gas', gamma, gasConstant: 1 } as const };
    const simulation = await resolveSolver(BUILT_IN, 'adaptive').start(problem, 20, { engine: 'wasm' });
    const { metrics } = study.measure({ final: await simulation.advance(4), series: {} });
    return study
      .gates({ spacing: 1 / 20, resolution: 20, order: 1, metrics })
      .filter(
        (gate) =>
          gate.kind === 'accuracy' &&
          (metrics[gate.metric] < (gate.min ?? 0) || metrics[gate.metric] > Number(gate.max)),
      )
      .map(({ metric }) => metric);
  };
  expect(await failures(1.4)).toEqual([]);
  expect(await failures(5 / 3)).toContain('reflectedDensity');
});
