/** The smooth counterpart of a contact: the one flow on which a shock-capturing scheme's order shows by itself. */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { anyNumber, endTime, nonZero, positive } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { GAS_PARAMETERS, inviscidPhysics, monatomicVariants, pressureOf, soundSpeedIn } from './gas-parameters.js';

const wavenumber = 2 * Math.PI;

export const entropyWave = defineCase({
  id: 'entropy-wave',
  summary: 'A wave of density that an inviscid gas carries along at constant pressure',
  suite: 'standard',
  parameters: {
    ...GAS_PARAMETERS,
    mach: anyNumber(0.5, 'speed of the gas over the sound speed'),
    amplitude: { ...positive(0.2, 'peak of the relative density'), below: 1 },
    time: endTime(0.6),
  },
  variants: monatomicVariants({ mach: 0.15, amplitude: 0.02 }),
  setUp({ mach, amplitude, time, ...gas }) {
    const [speed, pressure] = [nonZero('mach', mach) * soundSpeedIn(gas), pressureOf(gas)];
    const exact: ExactFlow = ([x], t) => {
      const ratio = 1 + amplitude * Math.sin(wavenumber * (x - speed * t));
      return { density: gas.density * ratio, temperature: gas.temperature / ratio, ux: speed, pressure };
    };
    const problem: Problem = {
      ...periodicBox(2, 1, [false, true, true]),
      physics: inviscidPhysics(gas),
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime: time },
      scales: {
        speed: Math.abs(speed),
        temperature: [gas.temperature / (1 + amplitude), gas.temperature / (1 - amplitude)],
      },
    };
    // An upwind scheme smears at the speed of its fastest signal, not at that of the gas.
    const evolution = wavenumber * (Math.abs(speed) + soundSpeedIn(gas)) * time;
    const flow = { wavenumber, evolution, share: amplitude / Math.SQRT2 };
    return {
      problem,
      exact,
      resolutions: [32, 64, 128],
      reference: closedForm('At uniform velocity and pressure, the Euler equations only carry the density along.'),
      quantities: () => ({ speed }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'density.l1',
      gates: (context) => [
        withinBudget('density.relL2', context, flow),
        withinBudget('pressure.relL2', context, flow),
        // The mean absolute error, since a limiter clips the two extremes and costs the other norms part of an order.
        ...smoothGates('density.l1', context, { ...flow, share: gas.density * flow.share }),
      ],
    };
  },
});
