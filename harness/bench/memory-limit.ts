/** The rate of a scheme that did nothing but read and write its arrays once in each step. */
import type { EngineOptions } from '../../solvers/kernel/engine.js';
import { HERE, load, negate } from '../../solvers/kernel/expression.js';
import { createGrid } from '../../solvers/kernel/grid.js';
import { createMachine } from '../../solvers/kernel/machine.js';
import type { Plan } from '../../solvers/solver.js';
import type { Contestant } from './race.js';

/** Some processors stream one array fastest and others several at once, so both are tried. */
const STREAMS = 8;
/** Doubles in a row: threads share out whole rows. */
const LONGEST_ROW = 4096;
/** So that a batch on a small grid outlasts the call that starts it. */
const LEAST_BYTES_IN_A_BATCH = 2 ** 24;

/** Loops that update as many bytes as the Plan's, in place. The faster one is the limit. */
export async function memoryLoops({ bytes, nodes }: Plan, options: EngineOptions): Promise<Contestant[]> {
  const values = Math.ceil(bytes / Float64Array.BYTES_PER_ELEMENT / STREAMS);
  const rows = Math.ceil(values / LONGEST_ROW);
  const row = 8 * Math.ceil(values / rows / 8);
  const grid = createGrid([row, rows, 1], 0, [false, false, true]);
  const arrays = Array.from({ length: STREAMS }, (_, index) => `a${index}`);
  const machine = await createMachine(grid, arrays, options);
  machine.data.fill(1);
  const spans = Int32Array.from({ length: 2 * rows }, (_, at) => (at % 2 === 0 ? (at / 2) * row : row));
  const sweepOf = (names: readonly string[]): (() => void) =>
    machine.compile(
      names.map((array) => ({ array, offset: HERE, value: negate(load(array)) })),
      {},
      spans,
    ).run;
  const times = Math.ceil(LEAST_BYTES_IN_A_BATCH / bytes);
  const updates = (nodes * times * row * rows) / values;
  return [arrays.map((array) => sweepOf([array])), [sweepOf(arrays)]].map((sweeps) => () => {
    for (let time = 0; time < times; time++) for (const sweep of sweeps) sweep();
    return updates;
  });
}

/** The faster loop's rate in each round. */
export const memoryLimit = (loops: readonly (readonly number[])[]): number[] =>
  loops[0].map((_, round) => Math.max(...loops.map((rates) => rates[round])));
