/**
 * What a right scheme may get wrong in a shock tube. The yardstick is the most diffusive scheme in common use, Rusanov's,
 * whose modified equation has the diffusivity D = S h / 2, with S the fastest signal. Every bound is a jump of the exact
 * solution times a length made of D, t and h, so none depends on the units.
 */
import type { AccuracyGate, Gate } from '../case.js';
import { type GasState, soundSpeedOf, type Wave } from '../exact/riemann.js';
import { atMost } from './gates.js';
import {
  CONSERVED,
  type Front,
  frontsOf,
  jumpOf,
  type Plateau,
  placeOf,
  plateausOf,
  QUANTITIES,
  type Quantity,
  type Stretch,
  type Tube,
  variationOf,
} from './wave-pattern.js';

interface Smearing {
  readonly spacing: number;
  readonly diffusivity: number;
  /** sqrt(4 D t): a step diffuses into erf(x / width). */
  readonly width: number;
}

/** Files commonly hold six digits. This share of a field's size is allowed where the field does not vary at all. */
const PRINTED_PRECISION = 1e-5;

const statesOf = ({ solution }: Tube): GasState[] => solution.waves.flatMap(({ states }) => states);
const fastestSignal = (tube: Tube): number =>
  Math.max(...statesOf(tube).map((state) => Math.abs(state.velocity) + soundSpeedOf(state, tube.gamma)));

function rounding(tube: Tube, quantity: Quantity): number {
  const size =
    quantity === 'velocity' ? fastestSignal(tube) : Math.max(...statesOf(tube).map((state) => state[quantity]));
  return PRINTED_PRECISION * size;
}

/** The share of a wave's jump that has diffused as far as a stretch of the tube: a close upper bound of erfc(z) / 2. */
function tailOf(tube: Tube, { speeds }: Wave, [from, to]: Stretch, { width }: Smearing): number {
  const z = Math.max(0, placeOf(tube, speeds[0]) - to, from - placeOf(tube, speeds[1])) / width;
  return Math.exp(-z * z) / (Math.sqrt(Math.PI) * z + Math.sqrt(Math.PI * z * z + 4));
}

function leakInto(tube: Tube, stretch: Stretch, quantity: Quantity, smearing: Smearing, except?: Wave): number {
  return tube.solution.waves
    .filter((wave) => wave !== except)
    .reduce((total, wave) => total + jumpOf(wave, quantity) * tailOf(tube, wave, stretch, smearing), 0);
}

function normGate(tube: Tube, quantity: Quantity, { width, spacing }: Smearing): AccuracyGate {
  const area = variationOf(tube, quantity) * (width / Math.sqrt(Math.PI) + spacing);
  return atMost(
    `${quantity}.l1`,
    area / (tube.xMax - tube.xMin) + rounding(tube, quantity),
    "every jump spread by the numerical diffusion of Rusanov's first-order scheme, and moved by one cell",
  );
}

/** A fan keeps the error that diffusion made while it was narrow, so its reach to the contact counts as an extent too. */
function plateauGate(tube: Tube, { name, quantity, core }: Plateau, smearing: Smearing): AccuracyGate {
  const [first, contact, last] = tube.solution.waves;
  const reaches = [contact.speeds[0] - first.speeds[0], last.speeds[1] - contact.speeds[1]];
  const fans = reaches.filter((_, side) => [first, last][side].kind === 'fan');
  const extent = tube.time * (fans.length > 0 ? Math.min(...fans) : reaches[0] + reaches[1]);
  const unsettled = (smearing.width / extent) ** 2;
  return atMost(
    `${name}.error`,
    variationOf(tube, quantity) * unsettled + leakInto(tube, core, quantity, smearing) + rounding(tube, quantity),
    'the first-order error of a level, 4 D t / (extent of the waves)^2 of the variation, and the tails of the smeared waves',
  );
}

/** A wave is thickened until its characteristics, which meet or part at the rate of its strength, balance diffusion. */
function thicknessOf({ kind, states }: Wave, sign: number, gamma: number, { diffusivity, width }: Smearing): number {
  const [before, after] = states.map((state) => state.velocity + sign * soundSpeedOf(state, gamma));
  const balanced = diffusivity / Math.abs(after - before);
  return Math.min(width / 2, { shock: 2 * balanced, fan: 8 * balanced, contact: width }[kind]);
}

/** None for a wave that its neighbours' tails may hide. */
function frontGates(tube: Tube, { name, wave, window }: Front, smearing: Smearing): AccuracyGate[] {
  if (leakInto(tube, window, 'density', smearing, wave) > jumpOf(wave, 'density') / 4) return [];
  const sign = tube.solution.waves.indexOf(wave) - 1;
  // The first steps mix the two gases in one cell, and a light gas yields to that as the ratio of their impedances.
  const densities = [0, 2].map((index) => tube.solution.waves[index].states[index / 2].density);
  const yielding = wave.kind === 'shock' ? Math.sqrt(Math.max(...densities) / densities[(sign + 1) / 2]) : 1;
  const max = yielding * smearing.spacing + thicknessOf(wave, sign, tube.gamma, smearing);
  const reason = `the cell in which it starts, and the thickness that first-order diffusion gives this ${wave.kind}`;
  return [{ kind: 'accuracy', metric: `${name}.offset`, target: 0, min: -max, max, reason }];
}

/** Smearing keeps each total, until a wave's tail passes an end of the tube. */
function totalGates(tube: Tube, smearing: Smearing): AccuracyGate[] {
  const { solution, gamma, xMin, xMax } = tube;
  const [first, , last] = solution.waves;
  if (placeOf(tube, first.speeds[0]) < xMin || placeOf(tube, last.speeds[1]) > xMax) return [];
  return Object.entries(CONSERVED).map(([name, content]) => {
    const jump = (states: Wave['states']): number => Math.abs(content(states[1], gamma) - content(states[0], gamma));
    const escaped = (wave: Wave): number =>
      tailOf(tube, wave, [xMin, xMin], smearing) + tailOf(tube, wave, [xMax, xMax], smearing);
    const area = solution.waves.reduce(
      (total, wave) => total + jump(wave.states) * (smearing.spacing / 2 + smearing.width * escaped(wave)),
      (jump([first.states[0], last.states[1]]) * smearing.spacing) / 2,
    );
    const size = Math.max(
      ...statesOf(tube).map((state) => content({ ...state, velocity: fastestSignal(tube) }, gamma)),
    );
    return atMost(
      `${name}.error`,
      area / (xMax - xMin) + PRINTED_PRECISION * size,
      'a total is conserved, but for the half cell within which a grid places the diaphragm and each jump',
    );
  });
}

export function shockTubeGates(tube: Tube, spacing: number): Gate[] {
  const diffusivity = (fastestSignal(tube) * spacing) / 2;
  const smearing = { spacing, diffusivity, width: Math.sqrt(4 * diffusivity * tube.time) };
  const defined = QUANTITIES.filter((quantity) => quantity !== 'velocity' || !tube.solution.vacuum);
  return [
    ...defined.map((quantity) => normGate(tube, quantity, smearing)),
    ...totalGates(tube, smearing),
    ...plateausOf(tube).map((plateau) => plateauGate(tube, plateau, smearing)),
    ...frontsOf(tube).flatMap((front) => frontGates(tube, front, smearing)),
    {
      kind: 'order',
      metric: 'density.l1',
      expected: 0.5,
      margin: 0.25,
      reason: 'a contact spreads as the root of the cell size, and where a jump falls within its cell moves each error',
    },
  ];
}
