/** Three weak waves in a moving gas, each of which measures one coefficient alone: viscosity, Prandtl number, gamma. */
import { type Case, defineCase, type History } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { type GasWave, gasMode, gasWave, type ModeName } from '../../exact/gas-modes.js';
import { measureAgainst } from '../../measures/exact-study.js';
import { fitLine } from '../../measures/fit.js';
import { fitGrowth, projectionOf } from '../../measures/fourier-mode.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { anyNumber, endTime, positive } from '../../parameters.js';
import type { Problem, Snapshot } from '../../problem.js';
import {
  bgkVariants,
  pressureOf,
  soundSpeedIn,
  VISCOUS_GAS_PARAMETERS,
  type ViscousGas,
  viscousPhysics,
} from './gas-parameters.js';

const wavenumber = 2 * Math.PI;
const SAMPLES = 16;

/** The combination of fields that carries one mode and hardly any of the others. */
function signalOf(
  name: ModeName,
  { density, ux, uy, pressure }: Snapshot['fields'],
  gas: ViscousGas,
): Float64Array | undefined {
  const compression = pressure?.map((value) => value / (gas.gamma * pressureOf(gas)));
  if (name === 'shear') return uy;
  if (name === 'heat') return compression && density?.map((value, point) => value / gas.density - compression[point]);
  return compression && ux?.map((value, point) => value / soundSpeedIn(gas) + compression[point]);
}

/** Each coefficient is the one asked for, scaled by the measured rate that it governs. */
function measureRates(
  name: ModeName,
  { t, amplitude, phase }: History['series'],
  { mode }: GasWave,
  gas: ViscousGas,
): Record<string, number> {
  if (!amplitude || amplitude.length < 4) return {};
  // The first sample is left out: a kinetic scheme needs a moment to build its stress and heat flux.
  const damping = -fitGrowth(t, amplitude, 1);
  const decay = { damping, 'damping.relError': Math.abs(damping / mode.damping - 1) };
  if (name === 'shear') return { ...decay, viscosity: (gas.viscosity * damping) / mode.damping };
  if (name === 'heat') return { ...decay, prandtl: (gas.prandtl * mode.damping) / damping };
  const squaredRatio = (1 + fitLine(t.slice(1), phase.slice(1)).slope / mode.frequency) ** 2;
  return { ...decay, gamma: gas.gamma * squaredRatio, 'gamma.relError': Math.abs(squaredRatio - 1) };
}

function dampedWave(name: ModeName, id: string, summary: string): Case {
  return defineCase({
    id,
    summary,
    suite: 'standard',
    parameters: {
      ...VISCOUS_GAS_PARAMETERS,
      mach: anyNumber(0.2, 'speed of the gas along the wave, over the sound speed'),
      amplitude: { ...positive(1e-5, 'peak of the relative density, or for shear of the Mach number'), atMost: 0.1 },
      time: endTime(1),
    },
    variants: bgkVariants({ mach: 0.05 }),
    setUp({ mach, amplitude, time, ...gas }) {
      const [mode, soundSpeed] = [gasMode(name, gas, wavenumber), soundSpeedIn(gas)];
      if (!(mode.frequency >= 0)) throw new RangeError('at this viscosity sound is overdamped: lower it');
      if (!(mode.damping > 0)) throw new RangeError('at this gamma the wave grows: the bulk viscosity is negative');
      const wave = { mode, wavenumber, amplitude, drift: mach * soundSpeed };
      const exact = gasWave(gas, wave);
      const problem: Problem = {
        ...periodicBox(2, 1, [false, true, true]),
        physics: viscousPhysics(gas),
        initial: (point) => exact(point, 0),
        schedule: { kind: 'transient', endTime: time, samples: SAMPLES },
        scales: {
          speed: (Math.abs(mach) + amplitude) * soundSpeed,
          temperature: [gas.temperature * (1 - amplitude), gas.temperature * (1 + amplitude)],
        },
      };
      const evolution = (mode.damping + mode.frequency + wavenumber * Math.abs(wave.drift)) * time;
      const uncertainty = amplitude * (1 + evolution);
      const [field, unit] = name === 'shear' ? ['uy', soundSpeed] : ['density', gas.density];
      const remaining = (unit * amplitude * Math.exp(-mode.damping * time)) / Math.SQRT2;
      // A scheme may damp each wave at the pace of the fastest, one order beyond its own: c k (k h)^(p + 1).
      const dissipation = ((1 + Math.abs(mach)) * soundSpeed * wavenumber ** 2) / mode.damping;
      return {
        problem,
        exact,
        resolutions: [32, 64, 128],
        reference: {
          kind: 'exact',
          citation: `The ${name} mode of the linearised Navier-Stokes equations of an ideal gas.`,
          uncertainty: `linear: the terms left out add about ${uncertainty.toExponential(1)} of the amplitude`,
        },
        quantities: () => ({ damping: mode.damping, frequency: mode.frequency, soundSpeed }),
        // The phase is counted from that of the true wave.
        observe: (snapshot) =>
          projectionOf(
            snapshot,
            signalOf(name, snapshot.fields, gas),
            [wavenumber, 0, 0],
            (wavenumber * wave.drift + mode.frequency) * snapshot.time,
          ),
        measure({ final, series }) {
          const { metrics, curves } = measureAgainst(problem, exact, final);
          const error = `${field}.l2` in metrics && { 'wave.relL2': metrics[`${field}.l2`] / remaining };
          return { curves, metrics: { ...metrics, ...error, ...measureRates(name, series, wave, gas) } };
        },
        headline: 'wave.relL2',
        gates: (context) => [
          ...smoothGates('wave.relL2', context, { wavenumber, evolution, uncertainty }),
          withinBudget('damping.relError', context, {
            wavenumber,
            evolution: dissipation * context.spacing,
            uncertainty,
          }),
          ...(name === 'sound' ? [withinBudget('gamma.relError', context, { wavenumber, uncertainty })] : []),
        ],
      };
    },
  });
}

export const dampedWaves: readonly Case[] = [
  dampedWave('shear', 'gas-shear-wave', 'A shear wave in a moving gas: its decay gives the viscosity'),
  dampedWave('heat', 'heat-wave', 'A wave of temperature at constant pressure: its decay gives the Prandtl number'),
  dampedWave(
    'sound',
    'gas-sound-wave',
    'An adiabatic sound wave: its speed gives gamma, and its decay the bulk viscosity',
  ),
];
