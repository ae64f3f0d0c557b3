/**
 * Rayleigh-Benard rolls in a gas that is nearly Boussinesq. Only the fall in temperature beyond the adiabatic one, g H / cp,
 * drives it (Spiegel and Veronis's limit), so a scheme whose gravity does no work convects too strongly.
 * Departures from that limit break the symmetry between top and bottom, and so enter the heat flux only as their square.
 */
import { defineCase } from '../../case.js';
import { steadyRolls } from '../../exact/benard-rolls.js';
import { pictureOf } from '../../measures/figures.js';
import { withinBudget } from '../../measures/gates.js';
import { relativeError, weightedMean } from '../../measures/norms.js';
import { positive } from '../../parameters.js';
import type { Problem, Snapshot, ValuesOf } from '../../problem.js';
import { betweenPlates, MONATOMIC_PARAMETERS, stateOf } from './gas-layer.js';

const { viscosity: _, ...GAS } = MONATOMIC_PARAMETERS;
const PARAMETERS = {
  ...GAS,
  prandtl: { ...GAS.prandtl, atLeast: 0.5, atMost: 10 },
  rayleigh: {
    type: 'number',
    default: 5000,
    atLeast: 2500,
    atMost: 2e4,
    summary: 'of the fall beyond the adiabatic one',
  },
  heating: { ...positive(0.08, 'that fall, as a share of the mean temperature'), atMost: 0.2 },
  gravity: { ...positive(0.08, 'g H / (R T): about the fall in the logarithm of pressure'), atMost: 0.2 },
} as const;

export type ConvectingGas = ValuesOf<typeof PARAMETERS>;

/** The layer has unit depth, and holds one pair of rolls. */
const WIDTH = 2;
const SEED = 0.1;

export interface ConvectingLayer {
  readonly problem: Problem;
  /** 1 + <rho v (T - conduction's T)> over the heat that the driving fall conducts. */
  nusselt(snapshot: Snapshot): number | undefined;
}

/** `lapse` is the fall in temperature that drives nothing, as a share of the mean. */
export function convectingLayer({ rayleigh, heating, gravity, ...gas }: ConvectingGas, lapse: number): ConvectingLayer {
  const { temperature, density, prandtl } = gas;
  const g = gravity * gas.gasConstant * temperature;
  const viscosity = Math.sqrt((g * heating * prandtl) / rayleigh);
  const fall = heating + lapse;
  const conducted = (y: number): number => 1 + fall * (0.5 - y);
  const plates = betweenPlates({ ...gas, viscosity, height: 1 }, conducted(0), conducted(1));
  const interval = Math.max(1, prandtl) / (2 * Math.PI ** 2 * viscosity);
  return {
    problem: {
      ...plates,
      domain: { ...plates.domain, size: [WIDTH, 1, 1], uniform: [false, false, true] },
      force: { acceleration: [0, -g, 0] },
      initial: ([x, y]) =>
        stateOf(
          gas,
          conducted(y) + SEED * heating * Math.cos((2 * Math.PI * x) / WIDTH) * Math.sin(Math.PI * y),
          conducted(y) ** (gravity / fall),
        ),
      schedule: { kind: 'steady', interval, tolerance: 2e-3, maxTime: 60 * interval },
      scales: {
        speed: Math.sqrt(g * heating) / 4,
        temperature: [temperature * conducted(1), temperature * conducted(0)],
      },
    },
    nusselt({ fields, coordinates: { y }, weights }): number | undefined {
      const { uy, density: rho, temperature: T } = fields;
      if (!uy || !rho || !T || !y) return undefined;
      const carried = uy.map((v, point) => rho[point] * v * (T[point] / temperature - conducted(y[point])));
      return 1 + (weightedMean(carried, weights) * prandtl) / (density * viscosity * heating);
    },
  };
}

export const gasConvectionRolls = defineCase({
  id: 'gas-convection-rolls',
  summary: 'A steady pair of Rayleigh-Benard rolls in a thin layer of gas',
  suite: 'full',
  parameters: PARAMETERS,
  variants: [{ suite: 'full', parameters: { gamma: 2 } }],
  setUp(gas) {
    const { rayleigh, prandtl, heating, gravity, gamma } = gas;
    const { problem, nusselt } = convectingLayer(gas, (gravity * (gamma - 1)) / gamma);
    let known: number | undefined;
    const truth = (): number => {
      known ??= steadyRolls({ rayleigh, prandtl, wavenumber: (2 * Math.PI) / WIDTH }).nusselt;
      return known;
    };
    // Each plate is half of each fall away from the mean.
    const uncertainty = ((heating + gravity) / 2) ** 2;
    return {
      problem,
      resolutions: [16, 32],
      reference: {
        kind: 'computed',
        citation: 'The Boussinesq rolls of convection-rolls, at the same Rayleigh and Prandtl numbers.',
        uncertainty: `the gas is not quite Boussinesq: about ${uncertainty.toExponential(0)} of the Nusselt number`,
      },
      quantities: () => ({ nusselt: truth() }),
      measure({ final }) {
        const [measured, { temperature }] = [nusselt(final), final.fields];
        return {
          metrics: measured === undefined ? {} : { nusselt: measured, ...relativeError('nusselt', measured, truth()) },
          pictures: temperature ? pictureOf(final, 'temperature', temperature) : [],
        };
      },
      headline: 'nusselt.error',
      // The rolls' wavenumber is pi along each axis.
      gates: (context) => [withinBudget('nusselt.error', context, { wavenumber: Math.SQRT2 * Math.PI, uncertainty })],
    };
  },
});
