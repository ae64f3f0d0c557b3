/**
 * Time steps for df/dt = R(f) - A(f), with R the collision and the force, and A the outflow. Shrestha (2015), chapter 4.
 *
 *     Euler (4.3):           f'  = f + dt R - dt A(f)
 *     semi-implicit (4.15):  ft* = ft + dt R - dt A(f)
 *     Heun (4.16):           ft' = ft + dt R - dt (A(f) + A(f*)) / 2
 *
 * The last two take R by the trapezoidal rule, which is explicit in the stored variable ft = f - (dt / 2) R.
 */
import type { Vector } from '../../../references/problem.js';
import { type Expr, HERE, load } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Advection } from './advection.js';

export interface Population {
  /** The array that holds its stored variable. */
  readonly name: string;
  readonly velocity: Vector;
}

/** The discrete-velocity equations that a stepper integrates. */
export interface System {
  readonly populations: readonly Population[];
  readonly timeStep: number;
  /** R, from the stored variables. */
  rates(stored: readonly Expr[]): Expr[];
  readonly outflow: Advection['outflow'];
}

/** A copy of all populations that is read through the stencil, and so needs ghost cells. */
export type Buffer = 'advected' | 'predicted';
export const arrayOf = (buffer: Buffer | undefined, { name }: Population): string =>
  buffer ? `${name}.${buffer}` : name;

export interface Stage {
  readonly kernel: Kernel;
  /** The time of the force that it applies, in steps from the start of the step. */
  readonly time: 0 | 1;
  readonly fills?: Buffer;
}

export interface Stepper {
  /** How far the stored variable lags f, in time steps. */
  readonly lag: number;
  readonly order: 1 | 2;
  readonly buffers: readonly Buffer[];
  /** They begin and end with f in the buffer `advected`. */
  stages(system: System): Stage[];
}

const read = ({ populations }: System, buffer?: Buffer): Expr[] =>
  populations.map((population) => load(arrayOf(buffer, population)));
const outflows = ({ populations, outflow }: System, buffer: Buffer): Expr[] =>
  populations.map((population) => outflow(arrayOf(buffer, population), population.velocity));
const write = ({ populations }: System, values: readonly Expr[], buffer?: Buffer): Kernel =>
  populations.map((population, i) => ({ array: arrayOf(buffer, population), offset: HERE, value: values[i] }));

/** f = ft + lag dt R. */
function recover(system: System, stored: readonly Expr[], lag: number): Expr[] {
  return system.rates(stored).map((rate, i) => formula`${stored[i]} + ${lag * system.timeStep} * ${rate}`);
}

/** Fills the buffer `advected` from the stored variables, as the first step needs. */
export function primingStage(system: System, lag: number): Stage {
  return { kernel: write(system, recover(system, read(system), lag), 'advected'), time: 1, fills: 'advected' };
}

function singleStage(lag: number): Stepper {
  return {
    lag,
    order: 1,
    buffers: ['advected'],
    stages(system): Stage[] {
      const [stored, outflow] = [read(system), outflows(system, 'advected')];
      const next = system
        .rates(stored)
        .map((R, i) => formula`${stored[i]} + ${system.timeStep} * (${R} - ${outflow[i]})`);
      return [{ kernel: write(system, next), time: 0 }, primingStage(system, lag)];
    },
  };
}

/** Since dt R = 2 (f - ft), each stage needs one collision. Between them the stored arrays lack only A(f*). */
const heun: Stepper = {
  lag: 0.5,
  order: 2,
  buffers: ['advected', 'predicted'],
  stages(system): Stage[] {
    const [stored, f] = [read(system), read(system, 'advected')];
    const [first, second] = heun.buffers.map((buffer) =>
      outflows(system, buffer).map((outflow) => formula`${system.timeStep / 2} * ${outflow}`),
    );
    const partial = stored.map((ft, i) => formula`2 * ${f[i]} - ${ft} - ${first[i]}`);
    const predicted = partial.map((value, i) => formula`${value} - ${first[i]}`);
    const corrected = stored.map((value, i) => formula`${value} - ${second[i]}`);
    const stage = (kept: readonly Expr[], estimate: readonly Expr[], fills: Buffer): Stage => ({
      kernel: [...write(system, kept), ...write(system, recover(system, estimate, heun.lag), fills)],
      time: 1,
      fills,
    });
    return [stage(partial, predicted, 'predicted'), stage(corrected, corrected, 'advected')];
  },
};

export const STEPPERS = { heun, 'semi-implicit': singleStage(0.5), euler: singleStage(0) } as const;
