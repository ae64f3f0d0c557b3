/** Rahmati and Ashrafizaadeh's three solvers (2009), on D3Q19, and on D2Q9 with the same rates in two dimensions. */
import { SCALING_OPTIONS, type ScalingOptions } from '../../lattice-units.js';
import { D2Q9, D3Q19 } from '../../lattices/standard.js';
import { defineSolver, type Guarantees, type Relation, type Solver } from '../../solver.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import type { Collision } from '../../streaming/collisions/collision.js';
import { atCommonRate } from '../../streaming/collisions/relations.js';
import { flowSolver } from '../../streaming/flow/solver.js';
import { thermalSolver } from '../../thermal/solver.js';
import { givesEulerFluxes } from '../linear-moments.js';
import { rowsAreOrthogonal } from '../moment-rows.js';
import { finiteDifferenceHeat, mirrorWalls } from '../temperature/finite-difference.js';
import { generalisedCollision, PAPER_RATES, pressureScheme } from './flow.js';

const rate = (name: keyof typeof PAPER_RATES, summary: string) =>
  ({ type: 'number', above: 0, below: 2, default: PAPER_RATES[name], summary }) as const;

const MRT_OPTIONS = {
  ...SCALING_OPTIONS,
  densityRate: rate('densityRate', 'rate at which the zeroth moment returns to 0'),
  bulkRate: rate('bulkRate', 'rate of the energy moment'),
  squareRate: rate('squareRate', "rate of the energy's square"),
  otherRate: rate('otherRate', 'rate of the other moments above the second'),
} as const;

/** These schemes have no density, and so no mass to conserve. */
function guaranteesOf(collision: Collision, relations: readonly Relation[] = []): Guarantees {
  return {
    conserves: ['momentum'],
    symmetries: ['rest', 'mirror', 'swap', 'shift'],
    identities: [D2Q9, D3Q19].flatMap((lattice) => [
      givesEulerFluxes(pressureScheme(collision), lattice),
      ...(collision === bgkCollision ? [] : [rowsAreOrthogonal(lattice)]),
    ]),
    relations,
  };
}

function isothermalSolver(collision: Collision, options: ScalingOptions, relations?: readonly Relation[]): Solver {
  const solver = flowSolver(pressureScheme(collision), { ...options, lattice: 'auto' });
  return {
    ...solver,
    supports: (problem, resolution) =>
      problem.physics.kind === 'incompressible'
        ? solver.supports(problem, resolution)
        : `it solves incompressible flow, not ${problem.physics.kind} flow`,
    guarantees: guaranteesOf(collision, relations),
  };
}

function relate(name: string, expect: Relation['expect'], first: Collision, second: Collision): Relation {
  const at = (collision: Collision, random: number): Solver =>
    isothermalSolver(collision, { scaling: 'auto', tau: 0.85 + 0.3 * random, mach: undefined });
  return { name, expect, solvers: (random) => [at(first, random), at(second, random)] };
}

export const incompressibleBgk = defineSolver({
  id: 'incompressible-bgk',
  summary: 'BGK with the pressure, not the density, as its variable',
  suite: 'full',
  options: SCALING_OPTIONS,
  create: (options) => isothermalSolver(bgkCollision, options),
});

export const incompressibleMrt = defineSolver({
  id: 'incompressible-mrt',
  summary: "MRT in d'Humieres's moments with the pressure as its variable",
  suite: 'standard',
  options: MRT_OPTIONS,
  create: (options) =>
    isothermalSolver(generalisedCollision(options), options, [
      relate(
        'equal rates give BGK',
        'same',
        atCommonRate((all) =>
          generalisedCollision({ densityRate: all, bulkRate: all, squareRate: all, otherRate: all }),
        ),
        bgkCollision,
      ),
      ...Object.keys(PAPER_RATES).map((name) =>
        relate(
          `${name} changes the result`,
          'different',
          generalisedCollision(PAPER_RATES),
          generalisedCollision({ ...PAPER_RATES, [name]: 0.6 }),
        ),
      ),
    ]),
});

/** The paper names no time integrator and no rule for the temperature at a wall; these are Lallemand and Luo's. */
export const incompressibleHybrid = defineSolver({
  id: 'incompressible-hybrid',
  summary: 'Pressure-based MRT with a passive temperature by 19-point finite differences',
  suite: 'standard',
  options: MRT_OPTIONS,
  create(options): Solver {
    const collision = generalisedCollision(options);
    const scheme = {
      lattices: { 2: D2Q9, 3: D3Q19 },
      flow: () => pressureScheme(collision),
      heat: finiteDifferenceHeat({ stencil: 'D3Q19', gamma: 1, compression: 0 }),
      walls: mirrorWalls,
      conserves: [],
      reducesTo: incompressibleMrt.id,
    };
    return { ...thermalSolver(scheme, options), guarantees: guaranteesOf(collision) };
  },
});
