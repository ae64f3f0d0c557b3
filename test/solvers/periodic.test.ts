import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../harness/catalogue.js';
import { expand, meansOf, navierStokes, rungeKutta, wholeBox } from '../../references/exact/galerkin/navier-stokes.js';
import { randomEddies } from '../../references/exact/periodic-flows.js';
import { meanEnergy } from '../../references/measures/periodic-means.js';
import { createFourier } from '../../solvers/spectral/fourier.js';
import { errorsOf, lastOrder, refine } from '../support/run.js';

describe('the spectral solver', () => {
  it.each([
    [8, 16, 1],
    [7, 12, 10],
  ])('finds a wave on %i x %i x %i points, and puts it back', async (nx, ny, nz) => {
    const fourier = await createFourier([nx, ny, nz]);
    const periods = [2, -3, nz > 1 ? 1 : 0];
    const field = Float64Array.from({ length: nx * ny * nz }, (_, point) => {
      const turns =
        (2 * (point % nx)) / nx - (3 * (Math.floor(point / nx) % ny)) / ny + Math.floor(point / nx / ny) / nz;
      return 2 * Math.cos(2 * Math.PI * turns + 0.4);
    });
    const [spectrum, back] = [new Float64Array(2 * fourier.waves.length), new Float64Array(field.length)];
    fourier.toSpectra([field], [spectrum]);
    const wave = fourier.waves.findIndex((other) => other.join() === periods.join());
    expect([spectrum[2 * wave], spectrum[2 * wave + 1]]).toEqual(
      [Math.cos(0.4), Math.sin(0.4)].map((part) => expect.closeTo(part, 12)),
    );
    fourier.toFields([spectrum], [back]);
    expect(Math.max(...back.map((value, point) => Math.abs(value - field[point])))).toBeLessThan(1e-13);
  });

  it('has the exact velocity and pressure of a Beltrami flow', async () => {
    const { runs } = await refine('spectral', 'beltrami', [8], { amplitude: -0.7, density: 3, time: 0.1 });
    expect(Math.max(runs[0].metrics['velocity.relL2'], runs[0].metrics['pressure.relL2'])).toBeLessThan(1e-12);
  });

  it('is second order in time on a drifting vortex', async () => {
    expect(lastOrder(await refine('spectral', 'drifting-taylor-green', [8, 16], { driftY: -0.3 }))).toBeCloseTo(2, 0);
  });

  it('agrees with the Galerkin reference on a random flow that is cut to the same waves', async () => {
    const [viscosity, endTime, steps] = [0.1, 0.2, 10];
    const truncation = wholeBox(3, 2 * Math.PI, 3);
    const eddies = randomEddies(1.5);
    const rate = navierStokes(truncation, viscosity);
    let state = expand(truncation, eddies);
    for (let step = 0; step < steps; step++) state = rungeKutta(rate, state, endTime / steps);

    const { problem } = resolveCase(BUILT_IN, 'decaying-turbulence').study;
    const initial = (point) => Object.fromEntries(eddies(point).map((speed, axis) => [`u${'xyz'[axis]}`, speed]));
    const posed = {
      ...problem,
      initial,
      physics: { ...problem.physics, viscosity },
      schedule: { kind: 'transient', endTime },
    };
    const simulation = await resolveSolver(BUILT_IN, 'spectral:courant=0.02').start(posed, 10, { engine: 'wasm' });
    const snapshot = await simulation.advance(endTime);
    const crossEnergy = meanEnergy({ ...snapshot, fields: { uy: snapshot.fields.uy } });
    expect(crossEnergy).toBeCloseTo(meansOf(truncation, state).crossEnergy, 5);
  });
});

describe('the 14-direction lattice', () => {
  it('is second order on a drifting vortex', async () => {
    const result = await refine('bgk-14:tau=0.7', 'drifting-taylor-green', [32, 64], { driftY: -0.1, time: 0.2 });
    expect(result.verdict).toBe('pass');
  });

  it('has the error of viscosity that its eigenvalues give', async () => {
    const result = await refine('bgk-14:tau=0.8', 'shear-viscosity', [32], { wave: [1, 0, 0] });
    expect(errorsOf(result, 'viscosity.relError')[0] / 1.157e-3).toBeCloseTo(1, 1);
  });

  it('carries sound at its own bulk viscosity, and refuses any other', async () => {
    expect((await refine('bgk-14', 'sound-wave', [32, 64], { bulkRatio: 7 / 69 })).verdict).toBe('pass');
    expect((await refine('bgk-14', 'sound-wave', [32])).verdict).toBe('unsupported');
  });

  it('refuses a long run at a low viscosity, unless its speed is given', () => {
    const { problem } = resolveCase(BUILT_IN, 'double-shear-layer').study;
    expect(resolveSolver(BUILT_IN, 'bgk-14').supports(problem, 128)).toMatch(/linearly unstable/);
    expect(resolveSolver(BUILT_IN, 'bgk-14:mach=0.1').supports(problem, 128)).toBe(true);
  });
});
