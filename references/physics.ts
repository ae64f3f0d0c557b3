/** The equations that a Problem can pose, with their coefficients in the Problem's own units. */
import type { Vector } from './problem.js';

/** Incompressible Navier-Stokes. Pressure is defined up to a constant. */
export interface IncompressiblePhysics {
  readonly kind: 'incompressible';
  readonly density: number;
  /** Kinematic. */
  readonly viscosity: number;
}

/** Compressible Navier-Stokes with p = soundSpeed^2 (rho - density). */
export interface IsothermalPhysics {
  readonly kind: 'isothermal';
  readonly density: number;
  /** Kinematic. */
  readonly viscosity: number;
  /** Kinematic, in the three-dimensional convention: sound feels 4/3 viscosity + bulkViscosity. */
  readonly bulkViscosity: number;
  readonly soundSpeed: number;
}

/** Incompressible flow that carries a temperature and feels the acceleration buoyancy (T - referenceTemperature). */
export interface BoussinesqPhysics {
  readonly kind: 'boussinesq';
  readonly density: number;
  /** Kinematic. */
  readonly viscosity: number;
  readonly diffusivity: number;
  /** Acceleration for one unit of temperature; zero for a passive scalar. */
  readonly buoyancy: Vector;
  readonly referenceTemperature: number;
}

/**
 * An ideal gas, p = rho gasConstant T, with the stress of kinetic theory's BGK model:
 * mu (grad u + grad u^T - (gamma - 1) div u I). Gravity is the Problem's `force`.
 */
export interface GasPhysics {
  readonly kind: 'gas';
  readonly gamma: number;
  readonly gasConstant: number;
  /** Absent for the Euler equations. */
  readonly transport?: GasTransport;
}

export interface GasTransport {
  /** Dynamic; at `referencePressure` where that is given. */
  readonly viscosity: number;
  readonly prandtl: number;
  /** Given: viscosity is proportional to pressure (a constant relaxation time). Absent: it is constant. */
  readonly referencePressure?: number;
}

export type Physics = IncompressiblePhysics | IsothermalPhysics | BoussinesqPhysics | GasPhysics;
