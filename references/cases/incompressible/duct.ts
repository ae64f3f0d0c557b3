/** Tests walls on two axes of a three-dimensional lattice, and the edges where they meet. */
import { defineCase } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { ductFlow } from '../../exact/channels.js';
import { closedForm, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, nonZero, positive, viscosity } from '../../parameters.js';
import { PERIODIC } from '../../problem.js';

export const duct = defineCase({
  id: 'duct',
  summary: 'Steady flow along a rectangular duct, driven by a body force',
  suite: 'quick',
  parameters: {
    height: positive(1, 'extent along y; the resolution counts cells across it'),
    width: positive(1.5, 'extent along z'),
    viscosity: viscosity(0.05),
    acceleration: anyNumber(0.05, 'acceleration along x'),
  },
  setUp({ height, width, viscosity, acceleration }) {
    const scale = (nonZero('acceleration', acceleration) * height ** 2) / viscosity;
    const speedAt = (y: number, z: number): number => scale * ductFlow(y / height, z / height, width / height);
    const peakSpeed = speedAt(height / 2, width / 2);
    const wavenumber = Math.PI * Math.hypot(1 / height, 1 / width);
    const decayTime = 1 / (viscosity * wavenumber ** 2);
    return exactStudy({
      problem: {
        domain: {
          dimensions: 3,
          origin: [0, 0, 0],
          size: [height, height, width],
          unitLength: height,
          uniform: [true, false, false],
        },
        boundaries: [PERIODIC, RESTING_WALLS, RESTING_WALLS],
        physics: { kind: 'incompressible', density: 1, viscosity },
        force: { acceleration: [acceleration, 0, 0] },
        initial: () => ({}),
        schedule: { kind: 'steady', interval: decayTime, tolerance: 1e-7, maxTime: 200 * decayTime },
        scales: { speed: Math.abs(peakSpeed) },
      },
      exact: ([, y, z]) => ({ ux: speedAt(y, z) }),
      resolutions: [8, 16, 32],
      reference: closedForm("The Fourier series of Poisson's equation on a rectangle."),
      quantities: () => ({ peakSpeed }),
      velocity: { wavenumber },
    });
  },
});
