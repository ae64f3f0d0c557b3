/** What `check` holds a gas to. Each residual is a count or a difference of whole numbers, so it is 0 or at least 1. */
import { type LatticeGasPhysics, PERIODIC, type Problem } from '../../references/problem.js';
import { ROW_HEIGHT } from '../lattices/triangular.js';
import type { Identity } from '../solver.js';
import { createAutomaton } from './automaton.js';
import { CHARGES, type Charge, chargeTable, type Gas, redirected, type Table, turned } from './gas.js';

const RUN_STEPS = 20;

const overTables = (gas: Gas, name: string, faults: (table: Table) => number): Identity => ({
  name,
  inputs: 0,
  residual: () => gas.collisions().reduce((total, table) => total + faults(table), 0),
});

function leaks(gas: Gas, charge: Charge, { choices, outcomes }: Table): number {
  const [charges, k] = [chargeTable(gas), CHARGES.indexOf(charge)];
  const of = (state: number): number => charges[state * CHARGES.length + k];
  return outcomes.filter((after, entry) => of(after) !== of(Math.floor(entry / choices))).length;
}

/** States whose image does not have the images of their outcomes, each as often. */
function asymmetries({ choices, outcomes }: Table, images: Uint16Array): number {
  const surplus = new Int8Array(images.length);
  return images.filter((image, state) => {
    let differs = false;
    for (let choice = 0; choice < choices; choice++) {
      surplus[images[outcomes[state * choices + choice]]]++;
      surplus[outcomes[image * choices + choice]]--;
    }
    for (let choice = 0; choice < choices; choice++) differs ||= surplus[outcomes[image * choices + choice]] !== 0;
    return differs;
  }).length;
}

/** States for which the chances of being reached do not sum to 1. */
function imbalances({ choices, outcomes }: Table): number {
  const arrivals = new Int32Array(outcomes.length / choices);
  for (const state of outcomes) arrivals[state]++;
  return arrivals.filter((count) => count !== choices).length;
}

/** A periodic box of a random size, seed and state. */
function randomBox(
  { rules }: Gas,
  [seed, width, height, density, ux, uy]: readonly number[],
): Problem<LatticeGasPhysics> {
  const size = [Math.round(12 + 6 * width), 2 * Math.round(6 + 3 * height) * ROW_HEIGHT, 1] as const;
  return {
    physics: { kind: 'lattice-gas', rules, density: 2.5 + density, temperature: 0.8, inverseTemperature: 1 },
    domain: { dimensions: 2, origin: [0, 0, 0], size, unitLength: size[0], uniform: [false, false, true] },
    boundaries: [PERIODIC, PERIODIC, PERIODIC],
    initial: () => ({ ux: ux / 10, uy: uy / 10, concentration: 0.3 }),
    schedule: { kind: 'transient', endTime: RUN_STEPS },
    scales: { speed: 0.1 },
    seed: Math.round(1e6 * (1 + seed)),
  };
}

export function identitiesOf(gas: Gas): Identity[] {
  const invariants = CHARGES.filter((charge) => gas.invariants[charge]);
  const symmetric = (name: string, map: (direction: number) => number): Identity =>
    overTables(gas, name, (table) => asymmetries(table, redirected(gas.channels, map)));
  return [
    ...invariants.map((charge) =>
      overTables(gas, `every collision conserves ${gas.invariants[charge]}`, (table) => leaks(gas, charge, table)),
    ),
    symmetric('a state turned by 60 degrees collides alike', (direction) => turned(direction, 1)),
    symmetric('a mirrored state collides alike', (direction) => turned(0, -direction)),
    ...(gas.balanced ? [overTables(gas, 'the collisions obey semi-detailed balance', imbalances)] : []),
    {
      name: 'a periodic box keeps every invariant exactly',
      inputs: 6,
      residual(random): number {
        const automaton = createAutomaton(gas, randomBox(gas, random));
        const before = automaton.totals();
        for (let step = 0; step < RUN_STEPS; step++) automaton.step();
        const changes = automaton.totals().map((total, k) => (gas.invariants[CHARGES[k]] ? total - before[k] : 0));
        return Math.hypot(...changes);
      },
    },
  ];
}
