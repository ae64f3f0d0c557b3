/** Tests the position of a resting wall, and the ratio of force to viscosity. */
import { defineCase } from '../../case.js';
import { channel } from '../../domains.js';
import { closedForm, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, nonZero } from '../../parameters.js';
import { CHANNEL_PARAMETERS, steadyAfter } from './plane-channel.js';

export const poiseuille = defineCase({
  id: 'poiseuille',
  summary: 'Steady flow between resting walls, driven by a body force',
  suite: 'quick',
  parameters: { ...CHANNEL_PARAMETERS, acceleration: anyNumber(0.04, 'acceleration along x') },
  setUp({ height, bottom, viscosity, acceleration }) {
    const peakSpeed = (nonZero('acceleration', acceleration) * height ** 2) / (8 * viscosity);
    const wavenumber = Math.PI / height;
    return exactStudy({
      problem: {
        ...channel(height, bottom),
        physics: { kind: 'incompressible', density: 1, viscosity },
        force: { acceleration: [acceleration, 0, 0] },
        initial: () => ({}),
        schedule: steadyAfter(1 / (viscosity * wavenumber ** 2)),
        scales: { speed: Math.abs(peakSpeed), parallel: true },
      },
      exact: ([, y]) => ({ ux: (acceleration * (y - bottom) * (bottom + height - y)) / (2 * viscosity) }),
      resolutions: [16, 32, 64],
      reference: closedForm('Plane Poiseuille flow: ux = a y (H - y) / (2 nu), with y from the lower wall.'),
      quantities: () => ({ peakSpeed, meanSpeed: (2 * peakSpeed) / 3, flowRate: (2 * peakSpeed * height) / 3 }),
      velocity: { wavenumber },
    });
  },
});
