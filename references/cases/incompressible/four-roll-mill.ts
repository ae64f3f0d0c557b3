/** Tests a force that varies in space, on a flow with advection and pressure. */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { taylorGreen } from '../../exact/waves.js';
import { closedForm, type ExactFlow, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, nonZero, positive, viscosity } from '../../parameters.js';
import { vector, velocityOf } from '../../problem.js';

export const fourRollMill = defineCase({
  id: 'four-roll-mill',
  summary: 'Four steady vortices held against viscosity by a body force',
  suite: 'quick',
  parameters: {
    amplitude: anyNumber(0.1, 'steady peak of each component'),
    viscosity: viscosity(0.04),
    density: positive(1.2, 'density'),
    side: positive(2, 'side of the periodic square'),
  },
  setUp({ amplitude, viscosity, density, side }) {
    const k = (2 * Math.PI) / side;
    const rolls = taylorGreen({ amplitude: nonZero('amplitude', amplitude), wavenumber: k, viscosity, density });
    const exact: ExactFlow = (point) => rolls(point, 0);
    const decayRate = 2 * viscosity * k * k;
    return exactStudy({
      problem: {
        ...periodicBox(2, side),
        physics: { kind: 'incompressible', density, viscosity },
        force: {
          acceleration(point) {
            const velocity = velocityOf(exact(point, 0));
            return vector((axis) => decayRate * velocity[axis]);
          },
        },
        initial: () => ({}),
        schedule: { kind: 'steady', interval: 1 / decayRate, tolerance: 1e-7, maxTime: 200 / decayRate },
        scales: { speed: Math.abs(amplitude) },
      },
      exact,
      resolutions: [12, 24, 48],
      reference: closedForm('The Taylor-Green vortex array, made steady by the acceleration 2 nu k^2 u.'),
      quantities: () => ({ peakAcceleration: decayRate * amplitude }),
      velocity: { wavenumber: Math.SQRT2 * k },
      pressure: { wavenumber: 2 * k },
    });
  },
});
