/** What the plane waves in the FHP and the 13-bit gas share. Each varies along y, with one period across the rows. */
import type { Reference } from '../../case.js';
import { fhpHydrodynamics, fhpViscosity, type Hydrodynamics, thermalHydrodynamics } from '../../exact/lattice-gas.js';
import { thermalViscosity } from '../../exact/thermal-gas-transport.js';
import type { LatticeGasPhysics, Problem, State } from '../../problem.js';
import { count } from './ensemble.js';
import { heightOf, siteBox } from './sites.js';

/** Blocks to a wavelength. Averaging over one lowers an amplitude by 0.2%, and changes no rate. */
export const BLOCKS = 32;

export const WAVE_PARAMETERS = {
  gas: { type: 'choice', choices: ['fhp', 'thermal'], default: 'fhp', summary: 'the six-bit gas or the 13-bit one' },
  density: { type: 'number', above: 0, summary: 'the mass on a site (default: 1.8, or 2.625 in the thermal gas)' },
  temperature: { type: 'number', above: 0, below: 2, summary: 'of the thermal gas (default: 6/7)' },
  columns: count(256, 4, 'sites along the crests; more of them lower the noise'),
  rows: count(256, 2 * BLOCKS, 'rows in a wavelength'),
} as const;

interface WaveParameters {
  readonly gas: 'fhp' | 'thermal';
  readonly density?: number;
  readonly temperature?: number;
  readonly columns: number;
  readonly rows: number;
}

export interface Medium extends Hydrodynamics {
  readonly wavenumber: number;
  /** The Boltzmann value. */
  viscosity(): number;
  problem(initial: (phase: number) => State, speed: number, endTime: number, samples: number): Problem;
}

export function mediumOf({ gas, columns, rows, ...given }: WaveParameters): Medium {
  const { density = gas === 'fhp' ? 1.8 : 2.625, temperature = 6 / 7 } = given;
  if (gas === 'fhp' && given.temperature !== undefined)
    throw new RangeError('the FHP gas has no temperature; add gas=thermal');
  if (gas === 'fhp' && density >= 6)
    throw new RangeError(`density must be below 6, which fills the FHP gas; it is ${density}`);
  const physics: LatticeGasPhysics =
    gas === 'fhp'
      ? { kind: 'lattice-gas', rules: gas, density }
      : { kind: 'lattice-gas', rules: gas, density, temperature };
  const wavenumber = (2 * Math.PI) / heightOf(rows);
  return {
    ...(gas === 'fhp' ? fhpHydrodynamics(density) : thermalHydrodynamics(density, temperature)),
    wavenumber,
    viscosity: () => (gas === 'fhp' ? fhpViscosity(density) : thermalViscosity(density, temperature)),
    problem: (initial, speed, endTime, samples) => ({
      ...siteBox(columns, rows, true),
      physics,
      initial: ([, y]) => initial(wavenumber * y),
      schedule: { kind: 'transient', endTime: samples * Math.ceil(endTime / samples), samples },
      scales: { speed },
    }),
  };
}

export const EQUILIBRIUM_THEORY: Reference = {
  kind: 'exact',
  citation:
    'The Euler equations of the Fermi-Dirac equilibrium: Chen, Doolen and Matthaeus (1991), equation 6; Chen et al. (1991), equations 14 to 19.',
  uncertainty: 'exact for a slow flow and a long wave',
};
