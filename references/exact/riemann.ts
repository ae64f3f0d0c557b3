/**
 * The Riemann problem of an ideal gas. The star pressure is the root of f(p, left) + f(p, right) + uR - uL, where f is
 * the fall of velocity across a shock (Rankine-Hugoniot) or a fan (an isentrope). With no positive root, a vacuum opens.
 * The method is that of Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, chapter 4.
 */
import { bisect } from '../numerics/bisect.js';

export interface GasState {
  readonly density: number;
  readonly velocity: number;
  readonly pressure: number;
}

export interface Wave {
  readonly kind: 'shock' | 'fan' | 'contact';
  /** The speeds x / t of its left and right edges, which are equal for a jump. */
  readonly speeds: readonly [number, number];
  /** The states on its left and on its right. */
  readonly states: readonly [GasState, GasState];
}

export interface RiemannSolution {
  /** From left to right. A wave may have no strength. In a vacuum, the contact spans the empty region. */
  readonly waves: readonly [Wave, Wave, Wave];
  readonly vacuum: boolean;
  /** The state at x / t. In a vacuum, velocity continues that of the gas at its edges. */
  readonly at: (speed: number) => GasState;
}

export function soundSpeedOf({ density, pressure }: GasState, gamma: number): number {
  return density > 0 ? Math.sqrt((gamma * pressure) / density) : 0;
}

/** f of the equation above. It takes ln p, since for gamma near 1 a fan lowers the pressure past the smallest float. */
function velocityFall(logPressure: number, side: GasState, gamma: number): number {
  const logRatio = logPressure - Math.log(side.pressure);
  const sound = soundSpeedOf(side, gamma);
  if (logRatio <= 0) return ((2 * sound) / (gamma - 1)) * Math.expm1(((gamma - 1) / (2 * gamma)) * logRatio);
  return sound * Math.expm1(logRatio) * Math.sqrt(2 / gamma / ((gamma + 1) * Math.exp(logRatio) + gamma - 1));
}

/** The function rises with p, so bisection cannot fail, whatever the pressure ratio. */
function logStarPressure(left: GasState, right: GasState, gamma: number): number {
  const mismatch = (logPressure: number): number =>
    velocityFall(logPressure, left, gamma) + velocityFall(logPressure, right, gamma) + (right.velocity - left.velocity);
  let [low, high] = [Math.log(left.pressure), Math.log(left.pressure)];
  for (let stride = 1; mismatch(low) > 0 && Number.isFinite(low); stride *= 2) low -= stride;
  for (let stride = 1; mismatch(high) < 0; stride++) high += stride;
  return bisect(low, high, (middle) => mismatch(middle) < 0)[1];
}

/** `sign` is -1 for the wave that runs into the left state, and 1 for the right. */
function outerWave(side: GasState, sign: number, logPressure: number, velocity: number, gamma: number): Wave {
  const ordered = <T>(outer: T, inner: T): [T, T] => (sign < 0 ? [outer, inner] : [inner, outer]);
  if (side.density === 0) return { kind: 'fan', speeds: [velocity, velocity], states: [side, side] };
  const [sound, pressure] = [soundSpeedOf(side, gamma), Math.exp(logPressure)];
  const logRatio = logPressure - Math.log(side.pressure);
  if (logRatio > 0) {
    const ratio = Math.exp(logRatio);
    const compression = (gamma + 1) * ratio + gamma - 1;
    const speed = side.velocity + sign * sound * Math.sqrt(compression / (2 * gamma));
    const density = (side.density * compression) / ((gamma - 1) * ratio + gamma + 1);
    return { kind: 'shock', speeds: [speed, speed], states: ordered(side, { density, velocity, pressure }) };
  }
  const tail = velocity + sign * sound * Math.exp(((gamma - 1) / (2 * gamma)) * logRatio);
  return {
    kind: 'fan',
    speeds: ordered(side.velocity + sign * sound, tail),
    states: ordered(side, { density: side.density * Math.exp(logRatio / gamma), velocity, pressure }),
  };
}

function insideFan(side: GasState, sign: number, speed: number, gamma: number): GasState {
  const outside = soundSpeedOf(side, gamma);
  const sound = Math.max(0, (2 * outside + sign * (gamma - 1) * (speed - side.velocity)) / (gamma + 1));
  const thinning = (sound / outside) ** (2 / (gamma - 1));
  return {
    density: side.density * thinning,
    velocity: speed - sign * sound,
    pressure: side.pressure * thinning ** gamma,
  };
}

/** Each state has positive density and pressure, or one of them is a vacuum, with both 0. */
export function solveRiemann(left: GasState, right: GasState, gamma: number): RiemannSolution {
  const frontSpeed = (side: GasState, sign: number): number =>
    side.velocity - (sign * 2 * soundSpeedOf(side, gamma)) / (gamma - 1);
  const fronts = [
    left.density > 0 ? frontSpeed(left, -1) : frontSpeed(right, 1),
    right.density > 0 ? frontSpeed(right, 1) : frontSpeed(left, -1),
  ];
  const vacuum = fronts[0] <= fronts[1];
  const logPressure = vacuum ? Number.NEGATIVE_INFINITY : logStarPressure(left, right, gamma);
  const starVelocity = (): number =>
    (left.velocity +
      right.velocity +
      velocityFall(logPressure, right, gamma) -
      velocityFall(logPressure, left, gamma)) /
    2;
  const [from, to] = vacuum ? fronts : [starVelocity(), starVelocity()];
  const first = outerWave(left, -1, logPressure, from, gamma);
  const last = outerWave(right, 1, logPressure, to, gamma);
  const contact: Wave = { kind: 'contact', speeds: [from, to], states: [first.states[1], last.states[0]] };
  const at = (speed: number): GasState => {
    if (speed < first.speeds[0]) return left;
    if (speed < first.speeds[1]) return insideFan(left, -1, speed, gamma);
    if (speed < from) return contact.states[0];
    if (speed < to) return { density: 0, velocity: speed, pressure: 0 };
    if (speed < last.speeds[0]) return contact.states[1];
    return speed < last.speeds[1] ? insideFan(right, 1, speed, gamma) : right;
  };
  return { waves: [first, contact, last], vacuum, at };
}
