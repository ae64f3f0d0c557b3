/**
 * Tests viscous heating and the Prandtl number. Pressure is uniform, and so is viscosity under either law; with z = y / H,
 * ux = U z and T = T0 + dT z + Pr U^2 z (1 - z) / (2 cp).
 */
import { defineCase } from '../../case.js';
import { channel } from '../../domains.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { anyNumber, nonZero, positive } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { bgkVariants, pressureOf, soundSpeedIn, VISCOUS_GAS_PARAMETERS, viscousPhysics } from './gas-parameters.js';

/** The mean of 1 / (1 + slope z + bulge z (1 - z)) from 0 to 1, by partial fractions. */
function meanInverse(slope: number, bulge: number): number {
  const root = Math.sqrt((slope + bulge) ** 2 + 4 * bulge);
  return (2 * Math.atanh(root / (2 + slope + bulge))) / root;
}

export const compressibleCouette = defineCase({
  id: 'compressible-couette',
  summary: 'A gas sheared between two walls and heated by its own friction',
  suite: 'standard',
  parameters: {
    ...VISCOUS_GAS_PARAMETERS,
    viscosity: { ...VISCOUS_GAS_PARAMETERS.viscosity, default: 0.01 },
    mach: anyNumber(0.8, 'speed of the upper wall over the sound speed at the lower'),
    heating: { ...anyNumber(0.03, 'how much hotter the upper wall is, as a share of the temperature'), above: -1 },
    height: positive(0.8, 'distance between the walls'),
  },
  variants: bgkVariants({ mach: 0.25, heating: 0.005 }),
  setUp({ mach, heating, height, ...gas }) {
    const speed = nonZero('mach', mach) * soundSpeedIn(gas);
    const bulge = (gas.prandtl * (gas.gamma - 1) * mach ** 2) / 2;
    const temperatureAt = (z: number): number => gas.temperature * (1 + heating * z + bulge * z * (1 - z));
    // The channel keeps the mass that it starts with.
    const pressure = pressureOf(gas) / meanInverse(heating, bulge);
    const exact: ExactFlow = ([, y]) => {
      const temperature = temperatureAt(y / height);
      return { ux: (speed * y) / height, temperature, pressure, density: pressure / (gas.gasConstant * temperature) };
    };
    const wavenumber = Math.PI / height;
    const interval = Math.max(1, gas.prandtl) / (gas.viscosity * wavenumber ** 2);
    const hottest = temperatureAt(Math.min(1, Math.max(0, (1 + heating / bulge) / 2)));
    const coldest = Math.min(temperatureAt(0), temperatureAt(1));
    const problem: Problem = {
      ...channel(height, 0, [
        { kind: 'wall', temperature: temperatureAt(0) },
        { kind: 'wall', temperature: temperatureAt(1), velocity: [speed, 0, 0] },
      ]),
      physics: viscousPhysics(gas),
      // Already sheared: a sudden start would heat the gas beyond the range of the steady flow.
      initial: ([, y]) => ({
        ux: (speed * y) / height,
        density: gas.density,
        temperature: gas.temperature,
        pressure: pressureOf(gas),
      }),
      schedule: { kind: 'steady', interval, tolerance: 1e-6, maxTime: 60 * interval },
      scales: { speed: Math.abs(speed), temperature: [coldest, hottest] },
    };
    const rise = (gas.temperature * bulge) / 4;
    return {
      problem,
      exact,
      resolutions: [8, 16, 32],
      reference: closedForm('Plane Couette flow of an ideal gas with uniform viscosity and conductivity.'),
      quantities: () => ({ pressure, frictionalRise: rise, hottest }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'temperature.l2',
      gates: (context) => [
        ...smoothGates('temperature.l2', context, { wavenumber, share: Math.max(rise, hottest - coldest) }),
        withinBudget('velocity.relL2', context, { wavenumber }),
      ],
    };
  },
});
