// A shear wave across the diagonal of a periodic square. The built-in one lies along an axis.
import { closedForm, defineCase, exactStudy, periodicBox } from 'boltzmark';

export default defineCase({
  id: 'oblique-wave',
  summary: 'A shear wave that decays across the diagonal of a periodic square',
  suite: 'quick',
  parameters: {
    viscosity: { type: 'number', above: 0, default: 0.02, summary: 'kinematic viscosity' },
    time: { type: 'number', above: 0, default: 0.5, summary: 'the time at which the flow is measured' },
  },
  setUp({ viscosity, time }) {
    const [amplitude, wavenumber] = [0.05, 2 * Math.PI * Math.SQRT2];
    const rate = viscosity * wavenumber ** 2;
    const exact = ([x, y], t) => {
      const ux = amplitude * Math.sin(2 * Math.PI * (x + y)) * Math.exp(-rate * t);
      return { ux, uy: -ux };
    };
    return exactStudy({
      problem: {
        ...periodicBox(2),
        physics: { kind: 'incompressible', density: 1, viscosity },
        initial: (point) => exact(point, 0),
        schedule: { kind: 'transient', endTime: time },
        scales: { speed: Math.SQRT2 * amplitude },
      },
      exact,
      resolutions: [16, 32, 64],
      reference: closedForm('(ux, uy) = A (1, -1) sin(2 pi (x + y)) exp(-8 pi^2 nu t).'),
      velocity: { wavenumber, evolution: rate * time },
    });
  },
});
