/**
 * Krivovichev and Bezrukova 2023, equations 18 to 20: an explicit Euler collision, then an explicit Euler step of
 * differences that are `blend` parts central and the rest upwind. First order in space and time.
 */
import { divide, parameter } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { relax } from './model.js';
import { advection, populationArray, populationsOf, type Scheme, writing } from './scheme.js';

/** Its kernels take `relaxationTime` and `prandtl`. */
export function blendedScheme(blend: number): Scheme {
  const timeStep = parameter('timeStep');
  const rate = divide(timeStep, parameter('relaxationTime'));
  const kept = { stress: formula`1 - ${rate}`, heat: formula`1 - ${parameter('prandtl')} * ${rate}` };
  return {
    reach: 1,
    reconstruct: (cell) => formula`${cell(0)} + ${blend / 2} * (${cell(1)} - ${cell(0)})`,
    scratch: [],
    stages(model, axes) {
      const f = populationsOf(model);
      const advected = advection(model, axes).map((outflow, i) => formula`${f[i]} - ${timeStep} * ${outflow}`);
      return [
        writing(
          populationArray,
          relax(model, f, () => kept),
        ),
        'faces',
        writing(populationArray, advected),
      ];
    },
  };
}
