/** The thermodynamics of a supercritical fluid, as formulas that serve for numbers and for kernels alike. */
import type { SupercriticalPhysics } from '../../references/problem.js';
import { type Expr, numberOf } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';

export interface Pressure {
  /** Less that of the reference state. */
  readonly excess: Expr;
  /** The derivatives by density and by temperature. */
  readonly perDensity: Expr;
  readonly perDegree: Expr;
}

export function pressureAt(fluid: SupercriticalPhysics, density: Expr, temperature: Expr): Pressure {
  const { equationOfState: law, density: rho0, referenceTemperature: t0 } = fluid;
  if (law.kind === 'linear') {
    const { compressibility, expansion } = law;
    return {
      excess: formula`(${density} * ${1 / rho0} - 1 + ${expansion} * (${temperature} - ${t0})) * ${1 / compressibility}`,
      perDensity: 1 / (rho0 * compressibility),
      perDegree: expansion / compressibility,
    };
  }
  const { attraction: a, covolume: b, gasConstant: r } = law;
  const perDegree = (rho: Expr): Expr => formula`${r} * ${rho} / (1 - ${b} * ${rho})`;
  const whole = (rho: Expr, t: Expr): Expr => formula`${perDegree(rho)} * ${t} - ${a} * ${rho}^2`;
  return {
    excess: formula`${whole(density, temperature)} - ${whole(rho0, t0)}`,
    perDensity: formula`${r} * ${temperature} / (1 - ${b} * ${density})^2 - ${2 * a} * ${density}`,
    perDegree: perDegree(density),
  };
}

/** What the fluid cools by when its volume grows by a unit share: T (dp/dT) / (rho cv). */
export function adiabaticCooling(fluid: SupercriticalPhysics, density: Expr, temperature: Expr): Expr {
  const { perDegree } = pressureAt(fluid, density, temperature);
  return formula`${temperature} * ${perDegree} / (${density} * ${fluid.heatCapacity})`;
}

export interface Response {
  /** dp/drho. Not positive where the fluid would separate into phases. */
  readonly stiffness: number;
  /** The share of its density that it loses for each degree, at constant pressure. */
  readonly expansion: number;
  /** Adiabatic. */
  readonly soundSpeed: number;
}

/** At the reference density. */
export function responseOf(fluid: SupercriticalPhysics, temperature = fluid.referenceTemperature): Response {
  const { perDensity, perDegree } = pressureAt(fluid, fluid.density, temperature);
  const [stiffness, thermal] = [numberOf(perDensity), numberOf(perDegree) / fluid.density];
  return {
    stiffness,
    expansion: thermal / stiffness,
    soundSpeed: Math.sqrt(stiffness + thermal * numberOf(adiabaticCooling(fluid, fluid.density, temperature))),
  };
}
