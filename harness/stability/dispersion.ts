/** The speed and damping of the hydrodynamic modes, followed from the longest waves to shorter ones. */
import type { Vector } from '../../references/problem.js';
import { type Complex, distance, modulus, resolvent } from './complex.js';
import { eigenvalues } from './eigenvalues.js';
import type { LinearScheme } from './linearise.js';
import type { Subject } from './subject.js';
import { along } from './waves.js';

/** A wave that goes as exp(i k (x - speed t) - damping k^2 t). */
export interface Mode {
  readonly speed: number;
  readonly damping: number;
}

export interface Modes {
  readonly wavenumber: number;
  /** Sound that runs with the wave vector, and against it. */
  readonly forward: Mode;
  readonly backward: Mode;
  /** Its damping is the viscosity. In three dimensions, the one that moves in the plane of x and y. */
  readonly shear?: Mode;
  /** Its damping is the diffusivity. */
  readonly heat?: Mode;
}

/** Errors of order k^2 are 1e-6 here, and round-off over k^2 is smaller still. */
export const LONG_WAVE = 1e-3;
/** The longest step in wavenumber over which a mode is followed. */
const STRIDE = Math.PI / 48;
/** An eigenvalue this near to rest at k = 0 belongs to a conserved quantity. */
const CONSERVED = 1e-7;
/** The resolvent is taken this far from an eigenvalue: more than its error, and less than the gap to the next. */
const BESIDE = 1e-11;

function rateOf({ timeStep }: LinearScheme, eigenvalue: Complex): Complex {
  if (timeStep === undefined) return eigenvalue;
  return { re: Math.log(modulus(eigenvalue)) / timeStep, im: Math.atan2(eigenvalue.im, eigenvalue.re) / timeStep };
}

interface Found extends Mode {
  readonly eigenvalue: Complex;
}

/** The eigenvalues that lie where the modes would be if they had kept their speed and damping. */
function follow(scheme: LinearScheme, all: readonly Complex[], k: number, before: readonly Mode[]): Found[] {
  const left = all.map((eigenvalue) => ({ eigenvalue, rate: rateOf(scheme, eigenvalue) }));
  return before.map(({ speed, damping }) => {
    const expected = { re: -damping * k * k, im: -speed * k };
    const gaps = left.map(({ rate }) => distance(rate, expected));
    const [{ eigenvalue, rate }] = left.splice(gaps.indexOf(Math.min(...gaps)), 1);
    return { eigenvalue, speed: -rate.im / k, damping: -rate.re / (k * k) };
  });
}

const conservedCount = (scheme: LinearScheme): number =>
  eigenvalues(scheme.symbol([0, 0, 0])).filter((value) => modulus(rateOf(scheme, value)) < CONSERVED).length;

function longWaves(scheme: LinearScheme, direction: Vector): Mode[] {
  const still = Array.from({ length: conservedCount(scheme) }, () => ({ speed: 0, damping: 0 }));
  const all = eigenvalues(scheme.symbol(along(direction, LONG_WAVE)));
  return follow(scheme, all, LONG_WAVE, still).sort((a, b) => b.speed - a.speed);
}

/** The speed of long sound waves along x, relative to the flow; 0 if the scheme carries none. */
export function soundSpeedOf(scheme: LinearScheme): number {
  const speeds = longWaves(scheme, [1, 0, 0]).map(({ speed }) => speed);
  return speeds.length < 2 ? 0 : (speeds[0] - speeds[speeds.length - 1]) / 2;
}

/**
 * `direction` is a unit vector in the plane of x and y, and `wavenumbers` ascend. The list is empty if the scheme does
 * not conserve both mass and momentum. Of the modes that drift with the flow, shear is the one that a sideways
 * velocity excites most, and heat the one that it excites least.
 */
export function modesAlong(subject: Subject, direction: Vector, wavenumbers: readonly number[]): Modes[] {
  const { scheme } = subject;
  let modes = longWaves(scheme, direction);
  if (modes.length <= scheme.dimensions) return [];
  const sideways: Vector[] = [
    [-direction[1], direction[0], 0],
    [0, 0, 1],
  ];
  const tangents = sideways.slice(0, scheme.dimensions - 1).map(subject.tangent);
  let reached = LONG_WAVE;
  return wavenumbers.map((wavenumber) => {
    const steps = Math.max(1, Math.ceil((wavenumber - reached) / STRIDE - 1e-9));
    for (let step = 1; step < steps; step++) {
      const k = reached + ((wavenumber - reached) * step) / steps;
      modes = follow(scheme, eigenvalues(scheme.symbol(along(direction, k))), k, modes);
    }
    const symbol = scheme.symbol(along(direction, wavenumber));
    const found = follow(scheme, eigenvalues(symbol), wavenumber, modes);
    [modes, reached] = [found, wavenumber];
    const drifting = found.slice(1, -1).map((mode) => {
      const beside = { re: mode.eigenvalue.re + BESIDE, im: mode.eigenvalue.im };
      return { mode, shares: tangents.map((tangent) => resolvent(symbol, beside, tangent)) };
    });
    const shear = tangents.length > 0 ? drifting.sort((a, b) => b.shares[0] - a.shares[0]).shift() : undefined;
    const [heat] = drifting.sort((a, b) => Math.hypot(...a.shares) - Math.hypot(...b.shares));
    return {
      wavenumber,
      forward: found[0],
      backward: found[found.length - 1],
      shear: shear?.mode,
      heat: found.length > scheme.dimensions + 1 ? heat.mode : undefined,
    };
  });
}
