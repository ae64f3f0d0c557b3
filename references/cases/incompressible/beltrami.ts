/** Tests all three axes at once, with three different amplitudes so that no swap of axes goes unseen. */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { beltrami as beltramiFlow } from '../../exact/waves.js';
import { closedForm, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, endTime, nonZero, positive, viscosity } from '../../parameters.js';

const wavenumber = 2 * Math.PI;
const SHAPE = [1, 0.8, 0.6];

export const beltrami = defineCase({
  id: 'beltrami',
  summary: 'The decaying three-dimensional ABC flow in a periodic cube',
  suite: 'quick',
  parameters: {
    amplitude: anyNumber(0.05, `A; B and C are ${SHAPE[1]} A and ${SHAPE[2]} A`),
    viscosity: viscosity(0.02),
    density: positive(1.2, 'density'),
    time: endTime(1.25),
  },
  setUp({ amplitude, viscosity, density, time }) {
    const exact = beltramiFlow({ amplitude: nonZero('amplitude', amplitude), wavenumber, viscosity, density }, SHAPE);
    const decayRate = viscosity * wavenumber ** 2;
    return exactStudy({
      problem: {
        ...periodicBox(3),
        physics: { kind: 'incompressible', density, viscosity },
        initial: (point) => exact(point, 0),
        schedule: { kind: 'transient', endTime: time },
        scales: { speed: 2 * Math.abs(amplitude) },
      },
      exact,
      resolutions: [8, 16, 32],
      reference: closedForm(
        'The Arnold-Beltrami-Childress flow, which decays as exp(-nu k^2 t) with p = -rho u^2 / 2.',
      ),
      quantities: () => ({ decayRate }),
      velocity: { wavenumber, evolution: decayRate * time },
      pressure: { wavenumber: Math.SQRT2 * wavenumber, evolution: 2 * decayRate * time },
    });
  },
});
