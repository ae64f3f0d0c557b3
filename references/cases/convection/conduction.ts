/** Tests where a thermal wall lies, held at a temperature or insulated: no flow, no buoyancy. */
import { defineCase } from '../../case.js';
import { channel } from '../../domains.js';
import { coolingSlab, type Slab, slabWavenumber } from '../../exact/heat.js';
import { closedForm, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates } from '../../measures/gates.js';
import { anyNumber, endTime, positive, viscosity } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { passiveFluid } from './buoyant-flow.js';

const [WARM, COOL] = [0.4, -0.2];

export const conduction = defineCase({
  id: 'conduction',
  summary: 'A slab at rest that cools towards its steady profile',
  suite: 'standard',
  parameters: {
    height: positive(1.5, 'the gap between the walls'),
    bottom: anyNumber(0, 'where the lower wall is'),
    top: { type: 'choice', choices: ['cold', 'insulated'], default: 'cold', summary: 'what the upper wall is' },
    amplitude: positive(1, 'initial peak of the decaying mode'),
    diffusivity: positive(0.03, 'thermal diffusivity'),
    viscosity: viscosity(0.04),
    time: endTime(8),
  },
  variants: [{ suite: 'standard', parameters: { top: 'insulated' } }],
  setUp({ height, bottom, top, amplitude, diffusivity, viscosity, time }) {
    const slab: Slab = { bottom, height, diffusivity, amplitude, walls: [WARM, top === 'cold' ? COOL : undefined] };
    const [exact, wavenumber] = [coolingSlab(slab), slabWavenumber(slab)];
    const decayRate = diffusivity * wavenumber ** 2;
    const problem: Problem = {
      ...channel(height, bottom, [
        { kind: 'wall', temperature: WARM },
        { kind: 'wall', temperature: slab.walls[1] },
      ]),
      physics: passiveFluid(viscosity, diffusivity, 0.1),
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime: time },
      scales: { speed: diffusivity / height, parallel: true, temperature: [COOL, WARM + amplitude] },
    };
    return {
      problem,
      exact,
      resolutions: [32, 64, 128],
      reference: closedForm(
        `The steady profile from T = ${WARM} to ${COOL}, plus A sin(k y) exp(-kappa k^2 t) with k = pi / H; under an insulated top, ${WARM} plus the same with k = pi / (2 H).`,
      ),
      quantities: () => ({ decayRate }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'temperature.relL2',
      gates: (context) => smoothGates('temperature.relL2', context, { wavenumber, evolution: decayRate * time }),
    };
  },
});
