/**
 * Fluxes through a face, as moments of the local solution of two BGK equations, averaged over one step:
 *
 *     f = g0 (1 - tau_v (u a + v b) + (t - tau_v) A),    h likewise for rho T
 *
 * K. Xu and S. H. Lui, Phys. Rev. E 60 (1999) 464, equations 9 and 11, with the signs of a, b and A corrected.
 * The moments are taken in closed form: the Euler flux half a step on, plus the viscous and the conductive flux.
 * Both Maxwellians have the same fixed pseudo-temperature, so p = cs^2 rho whatever T is.
 */
import { add, dot, type Expr, negate, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';

/** In lattice units, as for a streaming scheme with the same sound speed. */
export const SOUND_SPEED_SQUARED = 1 / 3;

export interface Coefficients {
  readonly viscosity: number;
  readonly diffusivity: number;
  readonly timeStep: number;
}

/** A conserved quantity at the face, and its derivative along each axis. */
export interface Sample {
  readonly value: Expr;
  readonly gradient: readonly Expr[];
}

/** The density less 1, the momentum, and rho T where there is a temperature. */
export interface Conserved<T> {
  readonly excess: T;
  readonly momentum: readonly T[];
  readonly heat?: T;
}

export function faceFlux(face: Conserved<Sample>, normal: number, coefficients: Coefficients): Conserved<Expr> {
  const { excess, momentum, heat } = face;
  const { viscosity, diffusivity, timeStep } = coefficients;
  const [cs2, half] = [SOUND_SPEED_SQUARED, timeStep / 2];
  const rho = add(1, excess.value);
  const perMass = (value: Expr): Expr => formula`${value} * (1 / ${rho})`;
  /** rho grad(q / rho). */
  const specificGradient = ({ value, gradient }: Sample): Expr[] =>
    gradient.map((slope, axis) => formula`${slope} - ${perMass(value)} * ${excess.gradient[axis]}`);

  const u = momentum.map(({ value }) => perMass(value));
  /** strain[a][b] = rho du_a / dx_b. */
  const strain = momentum.map(specificGradient);
  // The Euler equations give the time derivatives: u a + v b + A carries no mass, momentum or heat.
  const densityRate = negate(sum(momentum.map(({ gradient }, axis) => gradient[axis])));
  const inertia = strain.map((row, axis) => formula`-${dot(u, row)} - ${cs2} * ${excess.gradient[axis]}`);
  const massFlux = formula`${momentum[normal].value} + ${half} * (${densityRate} * ${u[normal]} + ${inertia[normal]})`;
  const pressure = formula`${cs2} * (${excess.value} + ${half} * ${densityRate})`;

  const heatFlux = (sample: Sample): Expr => {
    const gradient = specificGradient(sample);
    const carried = formula`${massFlux} * ${perMass(sample.value)} - ${half} * ${u[normal]} * ${dot(u, gradient)}`;
    return formula`${carried} - ${diffusivity} * ${gradient[normal]}`;
  };
  return {
    excess: massFlux,
    momentum: u.map((speed, axis) => {
      const carried = formula`${massFlux} * ${speed} + ${half} * ${u[normal]} * ${inertia[axis]}`;
      const stress = formula`${viscosity} * (${strain[axis][normal]} + ${strain[normal][axis]})`;
      return formula`${carried} + ${axis === normal ? pressure : 0} - ${stress}`;
    }),
    heat: heat && heatFlux(heat),
  };
}
