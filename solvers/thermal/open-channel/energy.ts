/**
 * The internal energy as populations on the flow's own lattice (He, Chen and Doolen, J. Comput. Phys. 146 (1998) 282):
 * g = |c - u|^2 f / 2, scaled so that the populations add up to rho T. The resting one holds nothing in a fluid at rest,
 * and the diffusivity is (2/3) (tau - 1/2) on D2Q9 and (5/9) (tau - 1/2) on D3Q19. There is no viscous heating.
 */
import { dot } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import { secondOrderEquilibrium } from '../../streaming/flow/equilibrium.js';
import { type HeatEquilibrium, populationHeat } from '../heat/populations.js';
import type { HeatTransport } from '../scheme.js';

/** Takes the flow's lattice, whose weights are w_i. */
export type EnergyEquilibrium = HeatEquilibrium;

const square = (c: readonly number[]): number => c[0] ** 2 + c[1] ** 2 + c[2] ** 2;

/** Scott's (44), with no expansion: geq_i = (3 / D) T |c - u|^2 feq_i. Its heat flux errs by a term in u^3. */
export const productEquilibrium: EnergyEquilibrium = (lattice, content, { flow: { velocity: u } }) =>
  secondOrderEquilibrium(lattice, { excess: content, density: content, velocity: u }).map(({ even, odd }, i) => {
    const [c, scale] = [lattice.velocities[i], 3 / lattice.dimensions];
    const [same, reversed] = [formula`${scale} * (${square(c)} + ${dot(u, u)})`, formula`${-2 * scale} * ${dot(c, u)}`];
    return {
      even: formula`${same} * ${even} + ${reversed} * ${odd}`,
      odd: formula`${same} * ${odd} + ${reversed} * ${even}`,
    };
  });

/** Peng, Shu and Chew's: geq_i = w_i rho T (3 c^2 / D + (9 c^2 - 6) c.u / D + 4.5 (c.u)^2 - 1.5 u^2). */
export const expandedEquilibrium: EnergyEquilibrium = ({ velocities, weights, dimensions }, content, { flow }) =>
  velocities.map((c, i) => {
    const [w, cu, uu] = [weights[i], dot(c, flow.velocity), dot(flow.velocity, flow.velocity)];
    return {
      even: formula`${w} * ${content} * (${(3 * square(c)) / dimensions} - 1.5 * ${uu} + 4.5 * ${cu}^2)`,
      odd: formula`${(w * (9 * square(c) - 6)) / dimensions} * ${content} * ${cu}`,
    };
  });

/** The same velocities, weighted by their shares of the energy at rest. */
function energyLattice(lattice: Lattice): Lattice {
  const { velocities, weights, dimensions } = lattice;
  return { ...lattice, weights: velocities.map((c, i) => (3 * square(c) * weights[i]) / dimensions) };
}

export const internalEnergy = (equilibrium: EnergyEquilibrium): HeatTransport => ({
  preferredDiffusivity: 1 / 4,
  at: ({ lattice, diffusivity }) =>
    populationHeat(
      {
        lattice: energyLattice(lattice),
        content: 'energy',
        equilibrium: (_, content, state) => equilibrium(lattice, content, state),
      },
      diffusivity,
    ),
});
