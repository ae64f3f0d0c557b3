import { describe, expect, it } from 'vitest';
import { steadyRolls } from '../../../references/exact/benard-rolls.js';
import { coolingSlab, suctionProfile, temperatureWave } from '../../../references/exact/heat.js';
import { derivative, moved, secondDerivative } from '../../support/equations.js';

const slope = (field, point, axis) => derivative((by) => field(moved(point, axis, by)));
const laplacian = (field, point) =>
  [0, 1].reduce((total, axis) => total + secondDerivative((by) => field(moved(point, axis, by))), 0);

/** dT/dt + u.grad T - diffusivity lap T. */
function heatResidual(flow, diffusivity, point, time) {
  const temperature = (place) => flow(place, time).temperature;
  const { ux = 0, uy = 0 } = flow(point, time);
  const change = derivative((by) => flow(point, time + by).temperature);
  return (
    change +
    ux * slope(temperature, point, 0) +
    uy * slope(temperature, point, 1) -
    diffusivity * laplacian(temperature, point)
  );
}

describe('the closed forms of heat', () => {
  it('has a wave that drifts and diffuses', () => {
    const flow = temperatureWave({
      mean: -3,
      amplitude: 2,
      wavevector: [3, -5, 0],
      drift: [0.7, 0.4, 0],
      diffusivity: 0.03,
    });
    expect(heatResidual(flow, 0.03, [0.21, 0.67, 0], 0.4)).toBeCloseTo(0, 7);
    expect(flow([0, 0, 0], 0).temperature).toBe(-1);
  });

  it.each([[[2, -1]], [[2, undefined]]])('has a slab that meets the walls %j', (walls) => {
    const flow = coolingSlab({ bottom: -1, height: 3, diffusivity: 0.7, amplitude: 1.3, walls });
    const temperature = (point) => flow(point, 0.6).temperature;
    expect(heatResidual(flow, 0.7, [0, 0.4, 0], 0.6)).toBeCloseTo(0, 7);
    expect(temperature([0, -1, 0])).toBeCloseTo(2, 12);
    expect(walls[1] === undefined ? slope(temperature, [0, 2, 0], 1) : temperature([0, 2, 0]) + 1).toBeCloseTo(0, 9);
  });

  it('has a suction profile that does not overflow', () => {
    const flow = ([, y]) => ({ uy: 4.2, temperature: suctionProfile(4.2, y) });
    expect(heatResidual(flow, 1, [0, 0.8, 0], 0)).toBeCloseTo(0, 7);
    expect([0, 1].map((y) => suctionProfile(5000, y))).toEqual([0, 1]);
  });
});

describe('the spectral rolls', () => {
  const layer = { rayleigh: 3700, prandtl: 2.3, wavenumber: 2.8 };

  it('solve the Boussinesq equations between the collocation points', () => {
    const { at } = steadyRolls(layer);
    const [point, field] = [[0.37, 0.71, 0], (name) => (place) => at(place)[name]];
    const { ux, uy } = at(point);
    const spin = (place) => slope(field('uy'), place, 0) - slope(field('ux'), place, 1);
    const buoyancy = layer.rayleigh * layer.prandtl * slope(field('temperature'), point, 0);
    const transport = ux * slope(spin, point, 0) + uy * slope(spin, point, 1) - layer.prandtl * laplacian(spin, point);
    expect(Math.hypot(ux, uy)).toBeGreaterThan(5);
    expect(slope(field('ux'), point, 0) + slope(field('uy'), point, 1)).toBeCloseTo(0, 7);
    expect(heatResidual(at, 1, point, 0)).toBeCloseTo(0, 4);
    expect(transport / buoyancy).toBeCloseTo(1, 4);
    for (const y of [0, 1]) {
      const onPlate = at([0.37, y, 0]);
      expect(Math.hypot(onPlate.ux, onPlate.uy, onPlate.temperature - (1 - y))).toBeLessThan(1e-12);
    }
  });

  // J. Fluid Mech. 65 (1974) 625, Table 1, as publicly transcribed. Its authors put their error at 0.5% to 1%.
  it.each([
    [2000, 1.212],
    [10000, 2.661],
  ])('agree with Clever and Busse at Ra %d', (rayleigh, published) => {
    const { nusselt } = steadyRolls({ rayleigh, prandtl: 0.71, wavenumber: 3.117 });
    expect(Math.abs(nusselt / published - 1)).toBeLessThan(0.004);
  });

  it('are converged at the top of the lower truncation', () => {
    const hardest = { rayleigh: 1e4, prandtl: 0.5, wavenumber: 2.52 };
    expect(Math.abs(steadyRolls(hardest).nusselt / steadyRolls(hardest, [13, 11]).nusselt - 1)).toBeLessThan(1e-5);
  });
});
