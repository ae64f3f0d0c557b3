/**
 * BGK on a body-centred cubic grid, with the paper's force, which does no work:
 *
 *   f' = f + (feq - f) / tau + (1 - 1 / (2 tau)) rho w c.g / theta0
 *
 * Atif, Namburi and Ansumali, Phys. Rev. E 98, 053311 (2018), doi:10.1103/PhysRevE.98.053311, Eqs. 19 and 73-75.
 * A force that works instead shifts the equilibrium by tau g in velocity and tau (1 - tau) g^2 / 3 in temperature.
 */
import { dot, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { accelerated } from '../gas.js';
import { type Collision, halfStep, type MultispeedScheme } from '../multispeed/scheme.js';
import { hydrodynamicPart } from './departure.js';
import { latticeIdentities, rd3q67Lattice, THETA0 } from './lattice.js';

export function bodyCentredScheme(equilibrium: MultispeedScheme['equilibrium'], forceWorks: boolean): MultispeedScheme {
  const lattice = rd3q67Lattice();

  function collide({ particles, gas, kept, tau, acceleration }: Collision): Expr[] {
    const rate = formula`1 / ${tau}`;
    const target = forceWorks
      ? accelerated(gas, acceleration, tau, formula`${tau} * (1 - ${tau}) / 3`)
      : halfStep(false, gas, acceleration);
    const gained = equilibrium(particles, { ...target, density: formula`${rate} * ${gas.density}` });
    const [stays, push] = [formula`1 - ${rate}`, forceWorks ? 0 : formula`(1 - 0.5 * ${rate}) * ${gas.density}`];
    return particles.velocities.map((c, i) => {
      const source = formula`${particles.weights[i] / THETA0} * ${dot(c, acceleration)} * ${push}`;
      return formula`${stays} * ${kept(i)} + ${gained[i]} + ${source}`;
    });
  }

  return {
    lattice,
    // A wall then lies a quarter of a cell from the first layer, as the paper's table V implies.
    sites: [0.25, 0.75],
    referenceTemperature: THETA0,
    // The conductivity errs by 1.6 eta^3 on any grid (Eq. 63), which is 0.5% at the ends of this range.
    range: { temperatureRatio: 1.35, mach: 0.4, relaxation: 0 },
    forceWorks,
    readsNeighbours: false,
    populationCost: 0.2,
    identities: latticeIdentities(lattice),
    equilibrium,
    keep: (_, f) => [...f],
    collide,
    hydrodynamicPart,
  };
}
