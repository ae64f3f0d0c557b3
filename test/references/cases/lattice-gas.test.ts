import { describe, expect, it } from 'vitest';
import { converge, extendCatalogue } from '../../../harness/index.js';
import { withErrorBar } from '../../../references/cases/lattice-gas/ensemble.js';
import {
  fhpHydrodynamics,
  fhpViscosity,
  isingOccupancy,
  thermalHydrodynamics,
  thermalOccupancies,
} from '../../../references/exact/lattice-gas.js';
import { thermalConductivity, thermalViscosity } from '../../../references/exact/thermal-gas-transport.js';
import { within } from '../../../references/measures/gates.js';
import { estimate } from '../../../references/measures/statistics.js';
import { tabulate } from '../../../solvers/lattice-gas/gas.js';
import { boundPair } from '../../../solvers/lattice-gas/gases/bound-pair.js';
import { fhp } from '../../../solvers/lattice-gas/gases/fhp.js';
import { immiscible } from '../../../solvers/lattice-gas/gases/immiscible.js';
import { thermal } from '../../../solvers/lattice-gas/gases/thermal.js';
import { gasSolver } from '../../../solvers/lattice-gas/solver.js';
import { refine } from '../../support/run.js';

describe('the theory', () => {
  /** The sum of mass times weight(speed, angle) in the exact equilibrium of a slow flow along x. */
  const moment = (gas, fluid, weight) =>
    gas.occupancies({ uy: 0, ...fluid }).reduce((total, f, bit) => {
      const { mass, speed, direction } = gas.channels[bit];
      return total + f * mass * weight(speed, (direction * Math.PI) / 3);
    }, 0);
  const ux = 1e-3;

  it.each([
    [fhp, 1.1, 0, fhpHydrodynamics(1.1)],
    [fhp, 4, 0, fhpHydrodynamics(4)],
    [thermal, 2, 0.25, thermalHydrodynamics(2, 0.25)],
    [thermal, 3.3, 1.1, thermalHydrodynamics(3.3, 1.1)],
  ])('has the fluxes of the Fermi-Dirac equilibrium (%#)', (gas, density, temperature, { convection, soundSpeed }) => {
    const fluid = { density, temperature, ux };
    expect(moment(gas, fluid, (c, angle) => c ** 2 * Math.cos(2 * angle)) / (density * ux ** 2)).toBeCloseTo(
      convection,
      4,
    );
    // The pressure is the energy, so the square of the sound speed is the energy flux over the mass flux.
    expect(moment(gas, fluid, (c, angle) => (c ** 3 * Math.cos(angle)) / 2) / (density * ux)).toBeCloseTo(
      soundSpeed ** 2,
      4,
    );
  });

  it('has equal occupancies at a temperature of 6/7, and no state past exclusion', () => {
    for (const d of thermalOccupancies(10.5 * 0.3, 6 / 7)) expect(d).toBeCloseTo(0.3, 12);
    expect(() => thermalOccupancies(6, 1.9)).toThrow(/no state/);
  });

  it.each([0.1, 0.45])("has the viscosity of FHP's linearised table at d = %d", (d) => {
    const bits = (state) => [0, 1, 2, 3, 4, 5].map((a) => (state >> a) & 1);
    const stress = (state) => bits(state).reduce((total, n, a) => total + n * Math.cos((2 * a * Math.PI) / 3), 0);
    const kept = [...fhp.collisions()[0].outcomes].reduce((total, after, entry) => {
      const chance = bits(entry >> 1).reduce((product, n) => product * (n ? d : 1 - d), 0.5);
      return total + (chance * stress(after) * stress(entry >> 1)) / (3 * d * (1 - d));
    }, 0);
    expect(fhpViscosity(6 * d)).toBeCloseTo((1 / (1 - kept) - 0.5) / 4, 10);
  });

  it("has the 13-bit gas's coefficients of an independent recomputation", () => {
    expect(thermalViscosity(2.625, 6 / 7)).toBeCloseTo(0.383, 2);
    expect(thermalViscosity(1.05, 6 / 7)).toBeCloseTo(0.934, 2);
    expect(thermalConductivity(2.625, 6 / 7) / 1.514).toBeCloseTo(1, 1.7);
  });

  it.each([0.4, 1.3])('fills half the sites of a small torus with pairs on the Ising line, at beta = %d', (beta) => {
    const fugacity = (isingOccupancy(beta) / (1 - isingOccupancy(beta))) ** 2;
    let [total, filled] = [0, 0];
    for (let state = 0; state < 512; state++) {
      const at = (q, r) => (state >> (3 * (r % 3) + (q % 3))) & 1;
      let [pairs, bonds] = [0, 0];
      for (let site = 0; site < 9; site++) {
        const [q, r] = [site % 3, Math.floor(site / 3)];
        pairs += at(q, r);
        bonds += at(q, r) * (at(q + 1, r) + at(q, r + 1) + at(q + 2, r + 1));
      }
      const weight = fugacity ** pairs * Math.exp(beta * bonds);
      [total, filled] = [total + weight, filled + (weight * pairs) / 9];
    }
    expect(filled / total).toBeCloseTo(0.5, 12);
  });
});

it('fails an ensemble whose mean is right but whose error bar is too wide', () => {
  const metrics = estimate('speed', [0.7, 1.3, 0.8, 1.2], 1);
  const [, errorBar] = withErrorBar({ metrics }, within('speed', 1, 0.1, 'why'));
  expect(metrics['speed.standardError']).toBeCloseTo(Math.sqrt(0.26 / 3 / 4), 12);
  expect(errorBar.max).toBeCloseTo(0.05, 12);
  expect(errorBar.metric).toBe('speed.standardError');
});

describe('the cases', () => {
  const judged = async (gas, name, parameters) => {
    const catalogue = extendCatalogue({ solvers: { tried: gasSolver(gas) } });
    return (await converge({ catalogue, solver: 'tried', case: `lattice-gas-${name}`, parameters, jobs: 0 }))
      .results[0];
  };
  const collisionless = (gas) => ({ ...gas, collisions: () => [tabulate(gas.channels.length, 1, (state) => state)] });
  const tooCold = {
    ...boundPair,
    interaction: (physics, ...rest) => boundPair.interaction({ ...physics, inverseTemperature: 0.63 }, ...rest),
  };

  it.each([
    ['separation', { sites: 32, steps: 500 }, immiscible, collisionless(immiscible), 'correlation'],
    ['ising-line', { sites: 32, steps: 1000, members: 3 }, boundPair, tooCold, 'occupancy'],
    ['sound-wave', { rows: 128, columns: 64, amplitude: 0.1, members: 3 }, fhp, collisionless(fhp), 'soundSpeed'],
  ])('%s passes the right gas and fails a wrong one', async (name, parameters, right, wrong, metric) => {
    expect((await judged(right, name, parameters)).verdict).toBe('pass');
    expect((await judged(wrong, name, parameters)).checks.find((check) => check.name === metric).verdict).toBe('fail');
  });

  it('finds no rolls in a layer too thin to convect', async () => {
    const { checks } = await refine('thermal-gas', 'lattice-gas-benard-cells', undefined, {
      rows: 32,
      gravity: 0.05,
      steps: 1500,
      members: 2,
    });
    expect(checks.find(({ name }) => name === 'rollSpeed').verdict).toBe('fail');
  });

  it.each([
    ['shear-wave', { rows: 65 }, /rows must be even/],
    ['shear-wave', { temperature: 1 }, /no temperature/],
    ['sound-wave', { gas: 'thermal', density: 9, temperature: 1.5 }, /no state/],
    ['drop', { radii: [10, 20, 50] }, /at most 35/],
    ['conduction', { hot: 0.5 }, /hot must exceed cold/],
  ])('%s refuses %o', async (name, parameters, message) => {
    await expect(refine('fhp-gas', `lattice-gas-${name}`, undefined, parameters)).rejects.toThrow(message);
  });
});
