/** Measures the viscosity that a solver really has, along any direction of its grid: a numerical one is seldom isotropic. */
import { defineCase, type History } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { fitGrowth } from '../../measures/fourier-mode.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { weightedMean } from '../../measures/norms.js';
import { anyNumber, nonZero, viscosity } from '../../parameters.js';
import { type Problem, pointOf, type Snapshot, VELOCITY_FIELDS, type Vector, vector } from '../../problem.js';

const SAMPLES = 16;
/** The first samples are left out of the fit, so that whatever a solver's start-up excites has died away. */
const SKIPPED = 4;

/** The rate of decay: fitted to the history, or else from the two ends of the run. */
function decayRateOf({ t, amplitude }: History['series'], last: number, time: number): number {
  if (!amplitude || amplitude.length < SKIPPED + 2) return -Math.log(last) / time;
  return -fitGrowth(t, amplitude, SKIPPED);
}

export const shearViscosity = defineCase({
  id: 'shear-viscosity',
  summary: 'The effective viscosity, from the decay of a shear wave along any lattice direction',
  suite: 'standard',
  parameters: {
    wave: {
      type: 'list',
      names: ['x', 'y', 'z'],
      default: [1, 1, 0],
      summary: 'whole periods across the unit box along each axis; any along z make the box a cube',
    },
    amplitude: anyNumber(0.01, 'initial peak speed, at right angles to the wave vector'),
    viscosity: viscosity(0.02),
    time: { type: 'number', above: 0, summary: 'the end of the run (default: one decay time)' },
  },
  setUp({ wave, amplitude, viscosity, time }) {
    if (!wave.every(Number.isInteger) || !wave.some(Boolean))
      throw new RangeError(`wave must be three whole numbers, not all 0; it is ${wave.join()}`);
    const [x, y, z] = wave;
    const wavenumber = 2 * Math.PI * Math.hypot(x, y, z);
    const decayRate = viscosity * wavenumber ** 2;
    const endTime = time ?? 1 / decayRate;
    const across: Vector = x || y ? [y / Math.hypot(x, y), -x / Math.hypot(x, y), 0] : [1, 0, 0];
    const shape = (point: Vector): number => Math.sin(2 * Math.PI * (x * point[0] + y * point[1] + z * point[2]));
    const exact: ExactFlow = (point, t) => {
      const [ux, uy] = vector((axis) => amplitude * across[axis] * shape(point) * Math.exp(-decayRate * t));
      return { ux, uy };
    };
    /** The projection of the velocity on the wave, over the initial amplitude. */
    const remaining = (snapshot: Snapshot): number => {
      const { weights, fields } = snapshot;
      const shapes = weights.map((_, point) => shape(pointOf(snapshot, point)));
      const speedAt = (point: number): number =>
        VELOCITY_FIELDS.reduce((total, name, axis) => total + across[axis] * (fields[name]?.[point] ?? 0), 0);
      const meanOf = (factor: (point: number) => number): number =>
        weightedMean(
          shapes.map((value, point) => value * factor(point)),
          weights,
        );
      return meanOf(speedAt) / meanOf((point) => amplitude * shapes[point]);
    };
    const problem: Problem = {
      ...periodicBox(z ? 3 : 2, 1, [x === 0, y === 0, z === 0]),
      physics: { kind: 'incompressible', density: 1, viscosity },
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime, samples: SAMPLES },
      scales: { speed: Math.abs(nonZero('amplitude', amplitude)), parallel: wave.filter(Boolean).length === 1 },
    };
    const periods = Math.max(...wave.map(Math.abs));
    return {
      problem,
      exact,
      resolutions: (x && y && z ? [16, 32] : [16, 32, 64]).map((cells) => cells * periods),
      reference: closedForm('A plane shear wave has no advection and no pressure, and decays as exp(-nu k^2 t).'),
      quantities: () => ({ viscosity, decayRate }),
      observe: (snapshot) => ({ amplitude: remaining(snapshot) }),
      measure({ final, series }) {
        const fields = measureAgainst(problem, exact, final);
        if (!('velocity.relL2' in fields.metrics)) return fields;
        const measured = decayRateOf(series, remaining(final), final.time) / wavenumber ** 2;
        const ratio = measured / viscosity;
        const metrics = { viscosity: measured, 'viscosity.ratio': ratio, 'viscosity.relError': Math.abs(ratio - 1) };
        return { ...fields, metrics: { ...fields.metrics, ...metrics } };
      },
      headline: 'viscosity.relError',
      gates: (context) => [
        ...smoothGates('viscosity.relError', context, { wavenumber }),
        withinBudget('velocity.relL2', context, { wavenumber, evolution: decayRate * endTime }),
      ],
    };
  },
});
