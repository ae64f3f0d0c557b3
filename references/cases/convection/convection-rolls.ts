/** Tests the coupling of heat and flow where it is not linear, against a spectral solution known at every point. */
import { defineCase, type Gate } from '../../case.js';
import { type Rolls, steadyRolls } from '../../exact/benard-rolls.js';
import { boussinesqLayer, marginalRayleigh } from '../../exact/convection-onset.js';
import { measureAgainst } from '../../measures/exact-study.js';
import { pictureOf } from '../../measures/figures.js';
import { modeOf } from '../../measures/fourier-mode.js';
import { smoothGates } from '../../measures/gates.js';
import { relativeError } from '../../measures/norms.js';
import { nusseltNumbers } from '../../measures/nusselt.js';
import type { Problem } from '../../problem.js';
import { heatedLayer, nusseltFigures, PRANDTL, RAYLEIGH, withinLayerBudget } from './buoyant-flow.js';

const UNCERTAINTY = 1e-4;
/** Nearer to onset than this, an error in the threshold outweighs every other: `boussinesq-onset` measures that. */
const LEAST_EXCESS = 1.15;

/** Each solver and each resolution asks for the same rolls. */
const solved = new Map<string, Rolls>();

export const convectionRolls = defineCase({
  id: 'convection-rolls',
  summary: 'A steady pair of Rayleigh-Benard rolls between rigid plates',
  suite: 'standard',
  parameters: {
    rayleigh: { type: 'number', default: 5000, above: 0, atMost: 5e4, summary: RAYLEIGH },
    prandtl: { type: 'number', default: 0.71, atLeast: 0.5, atMost: 100, summary: PRANDTL },
    aspect: { type: 'number', default: 2, atLeast: 1.5, atMost: 2.5, summary: 'the period along x over the depth' },
  },
  setUp({ rayleigh, prandtl, aspect }) {
    const wavenumber = (2 * Math.PI) / aspect;
    const layer = { rayleigh, prandtl, wavenumber };
    const critical = marginalRayleigh(boussinesqLayer(), wavenumber);
    const [least, excess] = [Math.ceil(LEAST_EXCESS * critical), rayleigh / critical - 1];
    if (rayleigh < least)
      throw new RangeError(`rayleigh must be at least ${least} at this aspect; nearer to onset, use boussinesq-onset`);
    const rolls = (): Rolls => {
      const key = Object.values(layer).join();
      const known = solved.get(key) ?? steadyRolls(layer);
      solved.set(key, known);
      return known;
    };
    // Strong rolls settle as the slowest diffusive mode does, and weak ones more slowly in proportion.
    const interval = 1 / (Math.min(1, excess) * Math.min(1, prandtl) * (wavenumber ** 2 + Math.PI ** 2));
    const problem: Problem = {
      ...heatedLayer({ ...layer, aspect, seed: 0.1 }),
      schedule: { kind: 'steady', interval, tolerance: 2e-5, maxTime: 100 * interval },
    };
    return {
      problem,
      exact: (point) => rolls().at(point),
      resolutions: rayleigh > 1e4 ? [32, 64] : [16, 32],
      reference: {
        kind: 'computed',
        citation:
          "Fourier-Chebyshev collocation with Newton's method. Up to Ra 1e4 it is within 0.4% of Clever and Busse, J. Fluid Mech. 65 (1974) 625, as publicly transcribed.",
        uncertainty: `${UNCERTAINTY} of the Nusselt number`,
      },
      quantities: () => ({ nusselt: rolls().nusselt }),
      measure({ final }) {
        // The rolls may sit anywhere along the layer.
        const shift = (modeOf(final, 'temperature', [wavenumber, 0, 0]).phase ?? 0) / wavenumber;
        const fields = measureAgainst(problem, ([x, y]) => rolls().at([x - shift, y, 0]), final);
        const numbers = nusseltNumbers(final, 1);
        const { temperature } = final.fields;
        return {
          ...fields,
          metrics: { ...numbers, ...relativeError('nusselt', numbers.nusselt, rolls().nusselt), ...fields.metrics },
          pictures: temperature ? pictureOf(final, 'temperature', temperature) : fields.pictures,
        };
      },
      headline: 'velocity.relL2',
      gates(context): Gate[] {
        // The amplitude goes as sqrt(Ra - Ra_c), which magnifies an error in the threshold.
        const smoothness = { wavenumber: rayleigh ** 0.25, evolution: 1 / excess, uncertainty: UNCERTAINTY };
        return [
          ...nusseltFigures(rolls().nusselt, UNCERTAINTY, context).map((figure) =>
            withinLayerBudget(figure, rayleigh, context),
          ),
          ...smoothGates('velocity.relL2', context, smoothness),
        ];
      },
    };
  },
});
