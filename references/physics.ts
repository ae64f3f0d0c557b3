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

/** The pressure as a function of density and temperature, up to a constant. */
export type EquationOfState =
  /** p = rho gasConstant T / (1 - covolume rho) - attraction rho^2. */
  | {
      readonly kind: 'van-der-waals';
      readonly attraction: number;
      readonly covolume: number;
      readonly gasConstant: number;
    }
  /** p = (rho / density - 1 + expansion (T - referenceTemperature)) / compressibility. */
  | { readonly kind: 'linear'; readonly compressibility: number; readonly expansion: number };

/**
 * A compressible fluid close to the state (density, referenceTemperature), with absolute temperatures:
 * rho heatCapacity DT/Dt = div(k grad T) - T (dp/dT) div u. Its stress is rho viscosity (grad u + grad u^T). Gravity acts
 * only as the buoyancy of a Boussinesq fluid. A state gives `density` and `temperature`.
 */
export interface SupercriticalPhysics extends Omit<BoussinesqPhysics, 'kind'> {
  readonly kind: 'supercritical';
  readonly equationOfState: EquationOfState;
  /** At constant volume, for a unit of mass. */
  readonly heatCapacity: number;
  /** k = density heatCapacity diffusivity (1 + conductivitySlope (T - referenceTemperature)). */
  readonly conductivitySlope: number;
}

/**
 * Incompressible magnetohydrodynamics in the plane. The field (`bx`, `by`) is given as its Alfven velocity b, so that
 * Du/Dt = -grad(p / density + b^2 / 2) + b.grad b + viscosity lap u and Db/Dt = b.grad u + resistivity lap b.
 */
export interface MagneticPhysics extends Omit<IncompressiblePhysics, 'kind'> {
  readonly kind: 'magnetic';
  /** The diffusivity of the field. */
  readonly resistivity: number;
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

/**
 * A Boolean gas on the triangular lattice. Its rules fix its coefficients, so it is posed in its own units: a link is 1
 * long, a step lasts 1, and density is the mass on a site. The domain is a whole number of sites wide, and an even number
 * of rows high, which lie sqrt(3)/2 apart. The resolution only sets the blocks of sites that a Snapshot averages.
 * Pressure is half the trace of the momentum flux.
 */
export type LatticeGasPhysics = {
  readonly kind: 'lattice-gas';
  /** Where the initial state gives none. */
  readonly density: number;
  /** A Snapshot is the mean over this many steps before it. Absent: it is of one instant. */
  readonly averagingTime?: number;
} & (
  | { readonly rules: 'fhp' }
  /** `concentration` is the red share of the mass. */
  | { readonly rules: 'immiscible' }
  /** `concentration` is the bound share of the mass. Neighbouring pairs gain the energy 1. */
  | { readonly rules: 'bound-pair'; readonly inverseTemperature: number }
  /** Temperature is the energy of a unit of mass; this one holds where the initial state gives none. */
  | { readonly rules: 'thermal'; readonly temperature: number }
);

export type Physics =
  | IncompressiblePhysics
  | IsothermalPhysics
  | BoussinesqPhysics
  | SupercriticalPhysics
  | MagneticPhysics
  | GasPhysics
  | LatticeGasPhysics;
