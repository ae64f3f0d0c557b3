import { buoyantFluid, HOT_AND_COLD } from '../../references/cases/convection/buoyant-flow.js';
import { channelDomain, type Step, stepOf } from '../../references/cases/open-flows/stepped-channel.js';
import { RESTING_WALLS } from '../../references/domains.js';
import { axesOf } from '../../references/measures/interpolate.js';
import { PERIODIC, type Problem, type Sides, type Snapshot } from '../../references/problem.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { simulate } from '../run/simulate.js';
import type { Measured } from './shared/measured.js';

/** The thesis's 300 x 31 nodes. */
const [CELLS, LENGTH] = [30, 10];
/** Its mean temperature of 1/3 over its difference of 0.1. */
const LEVEL = 10 / 3;
/** tau_f = 0.9 and tau_g = 0.15, so Pr = 3 and the lattice diffusivity is 0.1. */
const [SLOW, PRANDTL, DIFFUSIVITY] = [`he-chen-doolen:tau=1.4,level=${LEVEL}`, 3, 0.1];

const ends = (ux: number): Sides => [
  { kind: 'inlet', state: () => ({ ux, temperature: 0 }) },
  { kind: 'pressure', pressure: 0 },
];

/** Re = 30 on a uniform inflow of 1, which is 0.05 on the lattice; 20,000 steps from rest. */
function isothermalChannel(step?: Step): Problem {
  return {
    physics: { kind: 'incompressible', density: 1, viscosity: 1 / 30 },
    domain: channelDomain(LENGTH),
    boundaries: [ends(1), RESTING_WALLS, PERIODIC],
    bodies: step && [stepOf(step, LENGTH)],
    initial: () => ({}),
    schedule: { kind: 'transient', endTime: (20000 * 0.05) / CELLS },
    scales: { speed: step === 'contraction' ? 3 : 1.5 },
  };
}

/** Re = 0.1 and Ra = 3000, with a hot floor and step; 6000 steps from a cold fluid at rest. */
function heatedChannel(step?: Step): Problem {
  return {
    ...buoyantFluid(3000, PRANDTL),
    domain: channelDomain(LENGTH),
    boundaries: [ends(0.1 * PRANDTL), HOT_AND_COLD, PERIODIC],
    bodies: step && [{ ...stepOf(step, LENGTH), temperature: 1 }],
    initial: () => ({ temperature: 0 }),
    schedule: { kind: 'transient', endTime: (6000 * DIFFUSIVITY) / CELLS ** 2 },
  };
}

async function finalState(laboratory: Laboratory, solver: string, problem: Problem): Promise<Snapshot> {
  return (await simulate(laboratory.solver(solver), problem, CELLS, laboratory.context)).history.final;
}

/** A field at the nodes of the column nearest x, from the floor up. */
function column(snapshot: Snapshot, name: 'ux' | 'density', x: number): number[] {
  const [xs, ys] = axesOf(snapshot);
  return Array.from(ys, (_, row) => snapshot.fields[name]?.[row * xs.length + Math.round(x * CELLS)] ?? Number.NaN);
}

function massFlux(snapshot: Snapshot, x: number): number[] {
  const density = column(snapshot, 'density', x);
  return column(snapshot, 'ux', x).map((speed, row) => speed * density[row]);
}

/** The trapezoidal rule, as the walls' nodes are at rest. */
const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / CELLS;

/** The vertical velocity along the row nearest y, between two places. */
function updraught(snapshot: Snapshot, y: number, [from, to]: readonly number[]): number[] {
  const start = Math.round(y * CELLS) * axesOf(snapshot)[0].length;
  return [...(snapshot.fields.uy ?? [])].slice(start + from * CELLS, start + to * CELLS + 1);
}

const strongest = (values: readonly number[]): number => Math.max(...values.map(Math.abs));

export const experiments: Experiments = {
  channel: {
    solver: 'he-chen-doolen:tau=0.65',
    suite: 'standard',
    seconds: 1.5,
    async measure(laboratory): Promise<Measured> {
      const speeds = column(await finalState(laboratory, this.solver, isothermalChannel()), 'ux', LENGTH / 2);
      return { 'peak-speed': 0.05 * Math.max(...speeds), 'peak-over-mean': Math.max(...speeds) / total(speeds) };
    },
  },
  onset: {
    solver: `he-chen-doolen:tau=0.876,level=${LEVEL}`,
    suite: 'standard',
    seconds: 1,
    async measure(laboratory): Promise<Measured> {
      const onset = async (solver: string, lowestRayleigh: number, highestRayleigh: number): Promise<number> =>
        (
          await laboratory.metrics(solver, 'boussinesq-onset', CELLS, {
            prandtl: PRANDTL,
            lowestRayleigh,
            highestRayleigh,
          })
        ).criticalRayleigh;
      return { onset: await onset(this.solver, 1680, 1780), 'onset-strong-gravity': await onset(SLOW, 1750, 1850) };
    },
  },
  rolls: {
    solver: SLOW,
    suite: 'standard',
    seconds: 1,
    async measure(laboratory): Promise<Measured> {
      const speeds = updraught(await finalState(laboratory, SLOW, heatedChannel()), 0.5, [0, LENGTH]);
      // Slower than 0.001 on the lattice counts as still.
      const signs = speeds.filter((speed) => Math.abs(speed) > (0.001 * CELLS) / DIFFUSIVITY).map(Math.sign);
      return { 'roll-pairs': signs.filter((sign, index) => sign === -signs[index - 1]).length / 2 };
    },
  },
  steps: {
    solver: SLOW,
    suite: 'full',
    seconds: 5,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      const places = {
        expansion: { narrow: [1.5, 2.5], wide: [5, 9] },
        contraction: { narrow: [7.5, 8.5], wide: [1, 5] },
      };
      for (const step of ['expansion', 'contraction'] as const) {
        const { narrow, wide } = places[step];
        const heated = await finalState(laboratory, SLOW, heatedChannel(step));
        measured[`${step}-rolls`] =
          strongest(updraught(heated, 0.75, narrow)) / strongest(updraught(heated, 0.5, wide));
        const plain = await finalState(laboratory, 'he-chen-doolen:tau=0.65', isothermalChannel(step));
        const [inNarrow, inWide] = [narrow[1], wide[1] - 1].map((x) => massFlux(plain, x));
        measured[`${step}-flux`] = total(inNarrow) / total(inWide);
        measured[`${step}-peaks`] = Math.max(...inNarrow) / Math.max(...inWide);
      }
      return measured;
    },
  },
};
