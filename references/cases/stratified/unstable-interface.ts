/**
 * Cold gas over hot, in hydrostatic balance between adiabatic walls (Scagliarini et al. 2010, Eqs. 16-26). The box has
 * unit width; the gas constant is 1, and so are the pressure and temperature at the interface, y = 0.
 */

import { uniformAt } from '../../numerics/random.js';
import { PERIODIC, type Problem, type ValuesOf } from '../../problem.js';

const FRACTION = { type: 'number', above: 0, below: 1 } as const;
const POSITIVE = { type: 'number', above: 0 } as const;

const DECLARED = {
  atwood: { ...FRACTION, summary: 'At: the temperature is 1 + At below and 1 - At above' },
  gravity: { ...POSITIVE, atMost: 10, summary: 'g: the width of the box over the scale height' },
  viscosity: { ...POSITIVE, atMost: 0.01, summary: 'dynamic, at unit pressure, and proportional to pressure' },
  height: { ...POSITIVE, atMost: 10, summary: 'the distance between the walls' },
  interfaceWidth: { ...FRACTION, summary: 'w in the profile tanh(y / w)' },
  amplitude: { ...FRACTION, summary: 'the displacement of the interface' },
  time: { ...POSITIVE, atMost: 100, summary: 'of the run, in units of t* = 1 / sqrt(g At)' },
} as const;

export type Interface = Readonly<Record<keyof typeof DECLARED, number>>;
type Defaulted = { readonly [Key in keyof Interface]: (typeof DECLARED)[Key] & { readonly default: number } };

/** For a case that takes its defaults from a preset. */
export const INTERFACE_PARAMETERS = DECLARED;

export function interfaceParameters(defaults: Interface): Defaulted {
  const names = Object.keys(DECLARED) as (keyof Interface)[];
  return Object.fromEntries(names.map((name) => [name, { ...DECLARED[name], default: defaults[name] }])) as Defaulted;
}

export const GAMMA = { gamma: { type: 'number', default: 2, above: 1, summary: 'ratio of specific heats' } } as const;
export const WALLS = {
  walls: { type: 'choice', choices: ['free-slip', 'no-slip'], default: 'free-slip', summary: 'both are adiabatic' },
} as const;

export type InterfaceFlow = Interface & ValuesOf<typeof GAMMA & typeof WALLS>;

export const growthTime = ({ gravity, atwood }: Interface): number => 1 / Math.sqrt(gravity * atwood);
export const adiabaticGradient = ({ gravity, gamma }: InterfaceFlow): number => (gravity * (gamma - 1)) / gamma;
/** The height over which the adiabatic gradient spans the whole difference in temperature. */
export const adiabaticLength = (flow: InterfaceFlow): number => (2 * flow.atwood) / adiabaticGradient(flow);

/** ln p = -g times the integral of 1 / T, for the flat interface. ln(cosh s - At sinh s) is written not to overflow. */
function hydrostaticPressure({ atwood, gravity, interfaceWidth }: Interface, y: number): number {
  const [s, tilt] = [Math.abs(y / interfaceWidth), Math.sign(y) * atwood];
  const logarithm = s + Math.log((1 - tilt + (1 + tilt) * Math.exp(-2 * s)) / 2);
  return Math.exp((-gravity * (y + atwood * interfaceWidth * logarithm)) / (1 - atwood ** 2));
}

export const singleMode = (x: number): number => Math.cos(2 * Math.PI * x);

/** Eq. 26: equal modes with random phases. */
export function randomModes([lowest, highest]: readonly number[], seed: number): (x: number) => number {
  if (!(Number.isInteger(lowest) && Number.isInteger(highest) && lowest >= 1 && lowest < highest && highest <= 1000))
    throw new RangeError(`modes must be two ascending whole numbers from 1 to 1000, not ${lowest},${highest}`);
  const modes = Array.from({ length: highest - lowest + 1 }, (_, index) => lowest + index);
  const shifts = modes.map((mode) => uniformAt(Math.imul(seed, 0x9e3779b9) + mode));
  const columns = new Map<number, number>();
  return (x) => {
    const displacement =
      columns.get(x) ??
      modes.reduce((total, mode, index) => total + singleMode(mode * x + shifts[index]), 0) /
        Math.sqrt(highest - lowest);
    columns.set(x, displacement);
    return displacement;
  };
}

export function interfaceProblem(flow: InterfaceFlow, shape: (x: number) => number, samples: number): Problem {
  const { atwood, gravity, viscosity, height, interfaceWidth, amplitude, time, gamma, walls } = flow;
  if (interfaceWidth + amplitude > height / 10)
    throw new RangeError(
      'interfaceWidth and amplitude together must be within a tenth of height, to keep clear of the walls',
    );
  const wall = { kind: 'wall', slip: walls === 'free-slip' } as const;
  return {
    physics: { kind: 'gas', gamma, gasConstant: 1, transport: { viscosity, prandtl: 1, referencePressure: 1 } },
    domain: {
      dimensions: 2,
      origin: [0, -height / 2, 0],
      size: [1, height, 1],
      unitLength: 1,
      uniform: [false, false, true],
    },
    boundaries: [PERIODIC, [wall, wall], PERIODIC],
    force: { acceleration: [0, -gravity, 0] },
    initial([x, y]) {
      const temperature = 1 - atwood * Math.tanh((y - amplitude * shape(x)) / interfaceWidth);
      const pressure = hydrostaticPressure(flow, y);
      return { temperature, pressure, density: pressure / temperature };
    },
    schedule: { kind: 'transient', endTime: time * growthTime(flow), samples },
    scales: { speed: 1 / growthTime(flow), temperature: [1 - atwood, 1 + atwood] },
  };
}
