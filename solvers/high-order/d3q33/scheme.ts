/**
 * A collision in moment space whose increments are smoothed over the six neighbours:
 *
 *   m' = m + (1 + filter Laplacian) (meq - m) / tau
 *
 * for the 15 moments of degree 2 and 3 that are not conserved. Higher moments go to equilibrium at once.
 * Gillissen, Phys. Rev. E 94, 043302 (2016), doi:10.1103/PhysRevE.94.043302, Eqs. 9 and 10.
 */
import { AXES, vector } from '../../../references/problem.js';
import { add, dot, type Expr, multiply, subtract, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import { accelerated, type Gas } from '../gas.js';
import { moment, shares } from '../multispeed/particles.js';
import type { Collision, MultispeedScheme } from '../multispeed/scheme.js';
import { type BasisMoment, basisOf, d3q33Lattice } from './basis.js';
import { d3q33Identities } from './identities.js';

/** The least stable tau - 1/2 of a gas at rest, rounded up: with the paper's filter or a stronger one, and otherwise. */
const LEAST_RELAXATION = { filtered: 0.003, plain: 0.07 };
export const PAPER_FILTER = 1 / 15;

const maxwellian = ({ polynomial, thermal }: BasisMoment, { density, velocity, temperature }: Gas): Expr =>
  formula`${density} * (${polynomial(velocity)} + ${thermal(velocity, temperature)})`;

/** Reverse directions share the even part and the odd part. */
function populationsOf(particles: Lattice, rows: readonly BasisMoment[], moments: readonly Expr[]): Expr[] {
  const scaled = rows.map(({ norm }, row) => multiply(1 / norm, moments[row]));
  return particles.velocities.map((c, i) => {
    const reverse = particles.velocities[particles.opposite[i]];
    const part = (sign: number): number[] => rows.map(({ at }) => (at(c) + sign * at(reverse)) / 2);
    return add(dot(part(1), scaled), dot(part(-1), scaled));
  });
}

function smoothed({ particles, kept }: Collision, index: number, filter: number): Expr {
  const neighbours = AXES.slice(0, particles.dimensions).flatMap((along) =>
    [-1, 1].map((step) =>
      kept(
        index,
        vector((axis) => (axis === along ? step : 0)),
      ),
    ),
  );
  return formula`${1 - filter * neighbours.length} * ${kept(index)} + ${filter} * ${sum(neighbours)}`;
}

export function filteredScheme(filter: number, forceWorks: boolean): MultispeedScheme {
  const lattice = d3q33Lattice();
  const basis = basisOf(lattice);
  // In a plane flow the moments that are odd in z vanish.
  const rowsOf = (particles: Lattice): BasisMoment[] =>
    basis.filter(({ kind, at }) => kind !== 'erased' && shares(particles, at).some(Boolean));
  const relaxedOf = (particles: Lattice): BasisMoment[] => rowsOf(particles).filter(({ kind }) => kind === 'relaxed');

  function equilibrium(particles: Lattice, gas: Gas): Expr[] {
    const rows = rowsOf(particles);
    return populationsOf(
      particles,
      rows,
      rows.map((row) => maxwellian(row, gas)),
    );
  }

  /** A force that works moves the whole equilibrium to the new velocity; the paper's moves the momentum alone. */
  function collide(collision: Collision): Expr[] {
    const { particles, gas, kept, tau, acceleration } = collision;
    const [rows, relaxed] = [rowsOf(particles), relaxedOf(particles)];
    const pushed = accelerated(gas, acceleration, 1, 0);
    const rate = formula`1 / ${tau}`;
    const moments = rows.map((row) => {
      const settled = maxwellian(row, forceWorks || basis.slice(1, 4).includes(row) ? pushed : gas);
      const index = relaxed.indexOf(row);
      if (index < 0) return settled;
      return formula`${settled} + (${kept(index)} - ${rate} * ${smoothed(collision, index, filter)})`;
    });
    return populationsOf(particles, rows, moments);
  }

  return {
    lattice,
    sites: [0.5],
    referenceTemperature: 0.4,
    range: {
      temperatureRatio: 1.5,
      mach: 0.4,
      relaxation: filter >= PAPER_FILTER ? LEAST_RELAXATION.filtered : LEAST_RELAXATION.plain,
    },
    forceWorks,
    readsNeighbours: filter > 0,
    populationCost: 0.25,
    identities: d3q33Identities(lattice, basis, equilibrium),
    equilibrium,
    keep: (particles, f, gas) =>
      relaxedOf(particles).map((row) => subtract(moment(particles, f, row.at), maxwellian(row, gas))),
    collide,
  };
}
