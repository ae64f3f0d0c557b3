/**
 * Two steady flows of an ideal gas between plates, by Picard iteration. Height is in units of the gap; density,
 * temperature and pressure are in those of the uniform gas whose mass the gap holds. Viscosity and conductivity go as
 * p^exponent, with an exponent of 0 or 1.
 */
import { layerCalculus, settle } from '../numerics/layer-profiles.js';

export interface LayerState {
  readonly speed: number;
  readonly temperature: number;
  readonly pressure: number;
}

const DEGREE = 32;

/**
 * p^exponent u'' = -8 rho and T'' = -brinkman u'^2, with u = 0 and T = 1 on both plates. The unit of speed is the peak
 * that an incompressible fluid would reach, and brinkman = Pr U^2 / (cp T).
 */
export function heatedPoiseuille(brinkman: number, exponent: number): (z: number) => LayerState {
  const { points, integral, mean, at } = layerCalculus(DEGREE);
  const vanishingAtPlates = (curvature: readonly number[]): [values: number[], slope: number[]] => {
    const rise = integral(curvature);
    const offset = mean(rise);
    const slope = rise.map((value) => value - offset);
    return [integral(slope), slope];
  };
  const flow = settle({ temperature: points.map(() => 1), speed: points, pressure: 1 }, ({ temperature }) => {
    const pressure = 1 / mean(temperature.map((value) => 1 / value));
    const [speed, shear] = vanishingAtPlates(temperature.map((value) => (-8 * pressure ** (1 - exponent)) / value));
    const [warming] = vanishingAtPlates(shear.map((value) => -brinkman * value ** 2));
    return { temperature: warming.map((value) => 1 + value), speed, pressure };
  });
  return (z) => ({ speed: at(flow.speed, z), temperature: at(flow.temperature, z), pressure: flow.pressure });
}

/** p^exponent T' is constant and p' = -gravity p / T, where gravity = g H / (R T), between plates at the two temperatures. */
export function conductingGas(
  lower: number,
  upper: number,
  gravity: number,
  exponent: number,
): (z: number) => LayerState {
  const { points, integral, mean, at } = layerCalculus(DEGREE);
  const flow = settle({ temperature: points.map(() => 1), pressure: points }, ({ temperature }) => {
    const shape = integral(temperature.map((value) => -gravity / value)).map(Math.exp);
    const mass = mean(shape.map((value, j) => value / temperature[j]));
    const resistance = integral(shape.map((value) => value ** -exponent));
    return {
      temperature: resistance.map((value) => lower + ((upper - lower) * value) / resistance[DEGREE]),
      pressure: shape.map((value) => value / mass),
    };
  });
  return (z) => ({ speed: 0, temperature: at(flow.temperature, z), pressure: at(flow.pressure, z) });
}
