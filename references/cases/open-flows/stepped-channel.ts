/** Tests a box that touches the sides, and that no fluid is lost at its corners: away from a step, the flow is Poiseuille's. */
import { defineCase, type Gate } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { closedForm, type ExactFlow } from '../../measures/exact-study.js';
import { speedPicture } from '../../measures/figures.js';
import { atMost, smoothGates } from '../../measures/gates.js';
import { sectionError } from '../../measures/sections.js';
import { viscosity } from '../../parameters.js';
import { type Body, type Domain, PERIODIC } from '../../problem.js';

export type Step = 'expansion' | 'contraction';

const LENGTH = 5;
const SECTIONS = { upstream: 1, downstream: 4.5 };
/** What is left there of the step's own disturbance, which decays by about e^-3 in each height at this Reynolds number. */
const UNDEVELOPED = 5e-4;
/** Flow rate over viscosity. */
const REYNOLDS = 4;

/** A channel of unit height. */
export function channelDomain(length: number): Domain {
  return { dimensions: 2, origin: [0, 0, 0], size: [length, 1, 1], unitLength: 1, uniform: [false, false, true] };
}

/** As in Scott (2014): it fills the lower half of the first or the last 40% of the channel. */
export function stepOf(step: Step, length: number): Body & { kind: 'box' } {
  const [from, to] = step === 'expansion' ? [0, 0.4] : [0.6, 1];
  return { kind: 'box', from: [from * length, 0, 0], to: [to * length, 0.5, 1] };
}

export const steppedChannel = defineCase({
  id: 'stepped-channel',
  summary: 'Slow flow through a channel whose height suddenly doubles or halves',
  suite: 'standard',
  parameters: {
    step: {
      type: 'choice',
      choices: ['expansion', 'contraction'],
      default: 'expansion',
      summary: 'what the flow meets',
    },
    viscosity: viscosity(0.05),
  },
  variants: [{ suite: 'full', parameters: { step: 'contraction' } }],
  setUp({ step, viscosity }) {
    const [body, flowRate] = [stepOf(step, LENGTH), REYNOLDS * viscosity];
    const developed: ExactFlow = ([x, y]) => {
      const floor = body.from[0] <= x && x <= body.to[0] ? body.to[1] : 0;
      return { ux: (6 * flowRate * Math.max(0, y - floor) * (1 - y)) / (1 - floor) ** 3 };
    };
    const [speed, interval] = [3 * flowRate, 1 / (viscosity * Math.PI ** 2)];
    // Poiseuille's 12 nu Q L / h^3 for the two parts, over the square of the largest speed.
    const euler = (12 * viscosity * flowRate * LENGTH * (0.4 * 8 + 0.6)) / speed ** 2;
    return {
      problem: {
        physics: { kind: 'incompressible', density: 1, viscosity },
        domain: channelDomain(LENGTH),
        boundaries: [
          [
            { kind: 'inlet', state: (point) => developed(point, 0) },
            { kind: 'pressure', pressure: 0 },
          ],
          RESTING_WALLS,
          PERIODIC,
        ],
        bodies: [body],
        initial: () => ({}),
        schedule: { kind: 'steady', interval, tolerance: 1e-5, maxTime: 200 * interval },
        scales: { speed },
      },
      resolutions: [16, 32],
      reference: {
        ...closedForm(
          'Plane Poiseuille flow at the rate that enters, on a section before the step and on one after it.',
        ),
        uncertainty: `${UNDEVELOPED}, for what is left of the step's disturbance`,
      },
      quantities: () => ({ flowRate }),
      measure: ({ final }) => ({
        metrics: Object.assign(
          {},
          ...Object.entries(SECTIONS).map(([name, place]) => sectionError(name, final, developed, place)),
        ),
        pictures: speedPicture(final),
      }),
      headline: 'downstream.relL2',
      gates(context): Gate[] {
        const { spacing, order, mach = 0 } = context;
        const wavenumber = 2 * Math.PI;
        const budget = Math.min(0.25, (wavenumber * spacing) ** order + euler * mach ** 2) + UNDEVELOPED;
        const reason =
          '(k h)^p across the narrow part, plus the change of density that the pressure drop makes at this Mach number';
        const [, converges] = smoothGates('downstream.relL2', context, {
          wavenumber,
          evolution: euler,
          uncertainty: UNDEVELOPED,
        });
        return [...Object.keys(SECTIONS).map((name) => atMost(`${name}.relL2`, budget, reason)), converges];
      },
    };
  },
});
