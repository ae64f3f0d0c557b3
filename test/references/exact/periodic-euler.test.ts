import { expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import { solvePeriodicEuler } from '../../../references/exact/periodic-euler.js';
import type { State, Vector } from '../../../references/problem.js';
import { gasResidual } from '../../support/gas-residual.js';

it('solves the Euler equations in a flow that compresses, between its nodes', () => {
  const initial = ([x, y]: Vector): State => ({
    density: 1.3 + 0.2 * Math.sin(Math.PI * x),
    ux: 0.2 * Math.sin(Math.PI * (x + 2 * y)),
    uy: 0.3 * Math.cos(Math.PI * x),
    pressure: 0.8 + 0.1 * Math.cos(2 * Math.PI * y),
  });
  const flows = new Map<number, (point: Vector) => State>();
  const flow = (point: Vector, time: number): State => {
    if (!flows.has(time)) flows.set(time, solvePeriodicEuler({ gamma: 1.27, size: [2, 1], initial }, time, 48));
    return flows.get(time)?.(point) as State;
  };
  const residual = (gamma: number): number =>
    gasResidual({ kind: 'gas', gamma, gasConstant: 1 }, flow, [0.43, 0.56, 0.11]);
  expect(residual(1.27)).toBeLessThan(1e-4);
  expect(residual(1.4)).toBeGreaterThan(1e-2);
});

it('is not trusted with billows that it cannot resolve', () => {
  expect(() => resolveCase(BUILT_IN, 'kelvin-helmholtz', { time: 3 })).toThrow(/too fine for the reference/);
});
