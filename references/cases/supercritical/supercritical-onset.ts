/**
 * Tests the work of compression where it only changes the heat capacity. Slow rolls keep the pressure uniform, so heat
 * diffuses as D / gamma, and the layer is the Boussinesq one if its Rayleigh number is built on that. Gravity acts as
 * buoyancy alone: it compresses nothing, so there is no adiabatic gradient to delay the onset.
 */
import { defineCase, type Gate } from '../../case.js';
import { positive } from '../../parameters.js';
import type { BoussinesqPhysics, Problem } from '../../problem.js';
import { boussinesqOnset } from '../convection/boussinesq-onset.js';

/** That of the upper wall, over the critical temperature. */
const COLD = 1.03;
const LARGEST_DENSITY_CHANGE = 0.1;

export const supercriticalOnset = defineCase({
  id: 'supercritical-onset',
  summary: 'The critical Rayleigh number of a compressible layer with a linear equation of state',
  suite: 'standard',
  parameters: {
    expansion: positive(1, 'the share of its density that the fluid loses for each degree'),
    heatCapacity: positive(100, 'at constant volume, over dp/drho'),
    difference: positive(0.01, 'of the temperatures of the walls'),
    prandtl: {
      type: 'number',
      default: 1.5,
      atLeast: 0.1,
      atMost: 10,
      summary: 'viscosity over the diffusivity at constant volume, D',
    },
    soundSpeed: {
      type: 'number',
      default: 285,
      atLeast: 200,
      summary: 'the isothermal one, in units of D over the depth',
    },
    aspect: boussinesqOnset.parameters.aspect,
  },
  variants: [{ suite: 'full', parameters: { expansion: 5 } }],
  setUp({ expansion, heatCapacity, difference, prandtl, soundSpeed, aspect }) {
    if (expansion * difference > LARGEST_DENSITY_CHANGE)
      throw new RangeError(
        `expansion times difference must be at most ${LARGEST_DENSITY_CHANGE}: the reference has a uniform density`,
      );
    const mean = COLD + difference / 2;
    const gamma = 1 + (mean * expansion ** 2) / heatCapacity;
    // In the Boussinesq layer's units, D / gamma is 1.
    const stiffness = (soundSpeed * gamma) ** 2;
    const compressible = (layer: Problem): Problem => {
      const liquid = layer.physics as BoussinesqPhysics;
      const [hot, cold] = [COLD + difference, COLD].map((temperature) => ({ kind: 'wall', temperature }) as const);
      return {
        ...layer,
        physics: {
          ...liquid,
          kind: 'supercritical',
          referenceTemperature: mean,
          equationOfState: { kind: 'linear', compressibility: 1 / stiffness, expansion },
          heatCapacity: heatCapacity * stiffness,
          diffusivity: gamma,
          conductivitySlope: 0,
          buoyancy: [0, liquid.buoyancy[1] / difference, 0],
        },
        boundaries: [layer.boundaries[0], [hot, cold], layer.boundaries[2]],
        initial(point) {
          const { temperature: share = 0, pressure = 0 } = layer.initial(point);
          const temperature = COLD + difference * share;
          return { temperature, density: 1 - expansion * (temperature - mean) + pressure / stiffness };
        },
        scales: { ...layer.scales, temperature: [COLD, COLD + difference] },
      };
    };
    const study = boussinesqOnset.setUp({ prandtl: prandtl * gamma, aspect, runs: 2 });
    return {
      ...study,
      problem: compressible(study.problem),
      companions: study.companions?.map(compressible),
      reference: { ...study.reference, uncertainty: 'the square of the change of density across the layer' },
      quantities: () => ({ ...study.quantities?.(), gamma }),
      measure(...histories) {
        const { metrics, ...figures } = study.measure(...histories);
        const { criticalRayleigh: found } = metrics;
        return {
          ...figures,
          metrics: { ...metrics, ...(found && { criticalRayleighAtConstantVolume: found / gamma }) },
        };
      },
      gates: (context): Gate[] =>
        study.gates(context).map((gate) =>
          gate.kind === 'accuracy' && gate.max !== undefined
            ? {
                ...gate,
                max: gate.max + (expansion * difference) ** 2,
                reason: `${gate.reason}; plus the square of the change of density`,
              }
            : gate,
        ),
    };
  },
});
