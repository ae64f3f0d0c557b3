/**
 * The levels between the waves of a Riemann problem, their places and the conserved totals. Smearing dominates a norm of
 * the error and hardly moves these, so they tell a diffusive scheme from a wrong one.
 */
import type { GasState, RiemannSolution, Wave } from '../exact/riemann.js';
import type { Snapshot } from '../problem.js';
import type { Compared, ComparedFields } from './norms.js';

export interface Tube {
  readonly solution: RiemannSolution;
  readonly gamma: number;
  readonly xMin: number;
  readonly xMax: number;
  readonly diaphragm: number;
  readonly time: number;
}

export type Quantity = keyof GasState;
/** An interval of x. */
export type Stretch = readonly [number, number];

export interface Plateau {
  readonly name: string;
  readonly quantity: Quantity;
  readonly level: number;
  /** Its middle fifth. */
  readonly core: Stretch;
}

export interface Front {
  readonly name: string;
  readonly wave: Wave;
  /** From the middle of the plateau on one side to the middle of that on the other, or to the end of the tube. */
  readonly window: Stretch;
}

const FIELD_OF = { density: 'density', velocity: 'ux', pressure: 'pressure' } as const;
export const QUANTITIES: readonly Quantity[] = ['density', 'velocity', 'pressure'];

/** What a unit of volume holds. */
export const CONSERVED: Readonly<Record<string, (state: GasState, gamma: number) => number>> = {
  mass: ({ density }) => density,
  momentum: ({ density, velocity }) => density * velocity,
  energy: ({ density, velocity, pressure }, gamma) => pressure / (gamma - 1) + (density * velocity ** 2) / 2,
};

export const placeOf = ({ diaphragm, time }: Tube, speed: number): number => diaphragm + speed * time;
export const jumpOf = ({ states }: Wave, quantity: Quantity): number =>
  Math.abs(states[1][quantity] - states[0][quantity]);
export const variationOf = ({ solution }: Tube, quantity: Quantity): number =>
  solution.waves.reduce((total, wave) => total + jumpOf(wave, quantity), 0);

const isInside = ({ xMin, xMax }: Tube, [from, to]: Stretch): boolean => xMin <= from && to <= xMax;

export function plateausOf(tube: Tube): Plateau[] {
  const [first, contact, last] = tube.solution.waves;
  const plateau = (name: string, quantity: Quantity, before: Wave, after: Wave): Plateau => {
    const along = (share: number): number => placeOf(tube, (1 - share) * before.speeds[1] + share * after.speeds[0]);
    return {
      name,
      quantity,
      level: before.states[1][quantity],
      core: [along(0.4), along(0.6)],
    };
  };
  const all = [
    plateau('starPressure', 'pressure', first, last),
    plateau('starVelocity', 'velocity', first, last),
    plateau('starDensityLeft', 'density', first, contact),
    plateau('starDensityRight', 'density', contact, last),
  ];
  return tube.solution.vacuum ? [] : all.filter(({ core }) => isInside(tube, core));
}

/** The waves inside the tube that carry at least a hundredth of the variation of density. */
export function frontsOf(tube: Tube): Front[] {
  const { waves } = tube.solution;
  const between = (index: number): number => placeOf(tube, (waves[index].speeds[1] + waves[index + 1].speeds[0]) / 2);
  const edges = [tube.xMin, Math.max(tube.xMin, between(0)), Math.min(tube.xMax, between(1)), tube.xMax];
  const least = Math.max(0.01 * variationOf(tube, 'density'), 1e-12 * waves[0].states[0].density);
  return ['leftWave', 'contact', 'rightWave']
    .map((name, index): Front => ({ name, wave: waves[index], window: [edges[index], edges[index + 1]] }))
    .filter(({ wave }) => jumpOf(wave, 'density') > least)
    .filter(({ wave }) => isInside(tube, [placeOf(tube, wave.speeds[0]), placeOf(tube, wave.speeds[1])]));
}

function meanOver({ coordinates, weights }: Snapshot, [from, to]: Stretch, value: (point: number) => number): number {
  let [total, volume] = [0, 0];
  coordinates.x?.forEach((x, point) => {
    if (x < from || x > to || weights[point] === 0) return;
    total += weights[point] * value(point);
    volume += weights[point];
  });
  return total / volume;
}

/** Each plateau's mean and its `.error`, each wave's `.offset` along x by equal areas, and each total's `.error`. */
export function measurePattern(tube: Tube, snapshot: Snapshot, compared: ComparedFields): Record<string, number> {
  const levels = plateausOf(tube).flatMap(({ name, quantity, level, core }): [string, number][] => {
    const field = compared[FIELD_OF[quantity]];
    const mean = field ? meanOver(snapshot, core, (point) => field.values[point]) : Number.NaN;
    return [
      [name, mean],
      [`${name}.error`, Math.abs(mean - level)],
    ];
  });
  const offsets = frontsOf(tube).flatMap(({ name, wave, window }): [string, number][] => {
    const quantity = QUANTITIES.find((each) => compared[FIELD_OF[each]] && jumpOf(wave, each) > 0);
    const field = quantity && compared[FIELD_OF[quantity]];
    if (!quantity || !field || (wave.kind === 'contact' && quantity !== 'density')) return [];
    const [before, after] = wave.states.map((state) => state[quantity]);
    // Only the middle half of the jump counts, so that an error of the levels beside it does not add up along them.
    const progress = (value: number): number =>
      Math.min(1, Math.max(0, (2 * (value - before)) / (after - before) - 0.5));
    const lag = meanOver(snapshot, window, (point) => progress(field.reference[point]) - progress(field.values[point]));
    return [[`${name}.offset`, lag * (window[1] - window[0])]];
  });
  const stateAt = (which: keyof Compared, point: number): GasState => {
    const [density, velocity, pressure] = QUANTITIES.map(
      (each) => compared[FIELD_OF[each]]?.[which][point] ?? Number.NaN,
    );
    return { density, velocity, pressure };
  };
  const totals = Object.entries(CONSERVED).map(([name, content]): [string, number] => {
    const excess = (point: number): number =>
      content(stateAt('values', point), tube.gamma) - content(stateAt('reference', point), tube.gamma);
    return [`${name}.error`, Math.abs(meanOver(snapshot, [tube.xMin, tube.xMax], excess))];
  });
  // An absent field gives no metric, nor does a stretch that holds no point of a coarse grid.
  return Object.fromEntries([...levels, ...offsets, ...totals].filter(([, value]) => !Number.isNaN(value)));
}
