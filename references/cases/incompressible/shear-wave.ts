/** Tests the viscosity alone: no force, no wall, no advection, no pressure. */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { shearWave as shearWaveFlow } from '../../exact/waves.js';
import { closedForm, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, endTime, nonZero, viscosity } from '../../parameters.js';

const wavenumber = 2 * Math.PI;

export const shearWave = defineCase({
  id: 'shear-wave',
  summary: 'A sinusoidal shear wave that decays in a periodic box',
  suite: 'quick',
  parameters: { amplitude: anyNumber(0.1, 'initial peak of ux'), viscosity: viscosity(0.02), time: endTime(1.25) },
  setUp({ amplitude, viscosity, time }) {
    const exact = shearWaveFlow({ amplitude: nonZero('amplitude', amplitude), wavenumber, viscosity });
    const decayRate = viscosity * wavenumber ** 2;
    return exactStudy({
      problem: {
        ...periodicBox(2, 1, [true, false, true]),
        physics: { kind: 'incompressible', density: 1, viscosity },
        initial: (point) => exact(point, 0),
        schedule: { kind: 'transient', endTime: time },
        scales: { speed: Math.abs(amplitude), parallel: true },
      },
      exact,
      resolutions: [16, 32, 64],
      reference: closedForm('ux = A sin(k y) exp(-nu k^2 t), with k = 2 pi.'),
      quantities: () => ({ decayRate, finalAmplitude: amplitude * Math.exp(-decayRate * time) }),
      velocity: { wavenumber, evolution: decayRate * time },
    });
  },
});
