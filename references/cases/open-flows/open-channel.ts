/** Tests the sides by which fluid enters and leaves: a developed flow must pass through both unchanged. */
import { defineCase, type Measurement } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { ductFlow } from '../../exact/channels.js';
import { closedForm, type ExactFlow, exactStudy } from '../../measures/exact-study.js';
import { sectionError } from '../../measures/sections.js';
import { anyNumber, nonZero, positive, viscosity } from '../../parameters.js';
import { type Boundary, PERIODIC } from '../../problem.js';

const DENSITY = 1.2;

export const openChannel = defineCase({
  id: 'open-channel',
  summary: 'Developed flow along a channel or a duct, driven by the pressures at its ends or by an inlet',
  suite: 'standard',
  parameters: {
    drive: { type: 'choice', choices: ['pressure', 'inlet'], default: 'pressure', summary: 'what is given at x = 0' },
    height: positive(1, 'distance between the walls; the resolution counts cells across it'),
    length: positive(2, 'extent along x'),
    width: { type: 'number', above: 0, summary: 'extent along z, between two more walls (default: a plane channel)' },
    viscosity: viscosity(0.05),
    pressureDrop: anyNumber(0.12, 'pressure at x = 0 less that at the far end'),
  },
  variants: [
    { suite: 'standard', parameters: { drive: 'inlet' } },
    { suite: 'full', parameters: { width: 1.5, length: 1 } },
  ],
  setUp({ drive, height, length, width, viscosity, pressureDrop }) {
    const scale = (nonZero('pressureDrop', pressureDrop) * height ** 2) / (DENSITY * viscosity * length);
    const shape = (y: number, z: number): number =>
      width === undefined ? (y * (height - y)) / (2 * height ** 2) : ductFlow(y / height, z / height, width / height);
    const pressureAt = (x: number): number => pressureDrop * (0.5 - x / length);
    const exact: ExactFlow = ([x, y, z]) => ({ ux: scale * shape(y, z), pressure: pressureAt(x) });
    const peakSpeed = scale * shape(height / 2, (width ?? 0) / 2);
    const wavenumber = Math.PI * Math.hypot(1 / height, width === undefined ? 0 : 1 / width);
    const decayTime = 1 / (viscosity * wavenumber ** 2);
    const entry: Boundary =
      drive === 'inlet'
        ? { kind: 'inlet', state: ([, y, z]) => ({ ux: scale * shape(y, z) }) }
        : { kind: 'pressure', pressure: pressureAt(0) };
    const study = exactStudy({
      problem: {
        domain: {
          dimensions: width === undefined ? 2 : 3,
          origin: [0, 0, 0],
          size: [length, height, width ?? height],
          unitLength: height,
          uniform: [false, false, width === undefined],
        },
        boundaries: [
          [entry, { kind: 'pressure', pressure: pressureAt(length) }],
          RESTING_WALLS,
          width === undefined ? PERIODIC : RESTING_WALLS,
        ],
        physics: { kind: 'incompressible', density: DENSITY, viscosity },
        initial: ([x]) => ({ pressure: pressureAt(x) }),
        schedule: { kind: 'steady', interval: decayTime, tolerance: 1e-6, maxTime: 200 * decayTime },
        scales: { speed: Math.abs(peakSpeed) },
      },
      exact,
      resolutions: width === undefined ? [16, 32] : [8, 16],
      reference: closedForm(
        `${width === undefined ? 'Plane Poiseuille flow' : "The Fourier series of Poisson's equation on a rectangle"}, under a pressure that falls linearly.`,
      ),
      quantities: () => ({ peakSpeed }),
      velocity: { wavenumber },
      pressure: { wavenumber },
    });
    return {
      ...study,
      // Half-way along, a weakly compressible fluid has its mean density.
      measure(history): Measurement {
        const whole = study.measure(history);
        return {
          ...whole,
          metrics: { ...whole.metrics, ...sectionError('midsection', history.final, exact, length / 2) },
        };
      },
    };
  },
});
