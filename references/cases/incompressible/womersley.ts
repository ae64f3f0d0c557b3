/** Tests the timing of the force: applying it half a step early or late shifts the phase. */
import { defineCase } from '../../case.js';
import { channel } from '../../domains.js';
import { womersleyFlow } from '../../exact/channels.js';
import { closedForm, type ExactFlow, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, endTime, nonZero, positive } from '../../parameters.js';
import { CHANNEL_PARAMETERS } from './plane-channel.js';

export const womersley = defineCase({
  id: 'womersley',
  summary: 'Channel flow driven by an oscillating body force',
  suite: 'quick',
  parameters: {
    ...CHANNEL_PARAMETERS,
    height: positive(2, 'distance between the walls'),
    acceleration: anyNumber(0.1, 'peak of the acceleration a cos(2 pi t / period) along x'),
    period: positive(8, 'period of the force'),
    time: endTime(10),
  },
  setUp({ height, bottom, viscosity, acceleration, period, time }) {
    const frequency = (2 * Math.PI) / period;
    const womersleyNumber = (height / 2) * Math.sqrt(frequency / viscosity);
    const scale = nonZero('acceleration', acceleration) / frequency;
    const exact: ExactFlow = ([, y], t) => ({
      ux: scale * womersleyFlow((y - bottom) / height, frequency * t, womersleyNumber),
    });
    return exactStudy({
      problem: {
        ...channel(height, bottom),
        physics: { kind: 'incompressible', density: 1, viscosity },
        force: { acceleration: [acceleration, 0, 0], modulation: (t) => Math.cos(frequency * t) },
        initial: (point) => exact(point, 0),
        schedule: { kind: 'transient', endTime: time },
        scales: { speed: Math.abs(scale) * Math.min(1, womersleyNumber ** 2 / 2), parallel: true },
      },
      exact,
      resolutions: [16, 32, 64],
      reference: closedForm("Womersley's periodic flow, in a plane channel; the run starts on it."),
      quantities: () => ({ womersleyNumber }),
      velocity: { wavenumber: Math.max(Math.PI, 2 * womersleyNumber) / height },
    });
  },
});
