/** What a scheme does to a small wave exp(i k.x) on a uniform flow: its Fourier symbol, from the derivatives of its graph. */
import type { Vector } from '../../references/problem.js';
import { differentiate } from '../../solvers/kernel/derivative.js';
import type { Kernel, Parameters } from '../../solvers/kernel/kernel.js';
import type { BulkUpdate, KineticEquations } from '../../solvers/solver.js';
import { addMultiple, type ComplexMatrix } from './complex.js';

export interface LinearScheme {
  readonly dimensions: 1 | 2 | 3;
  /** The uniform flow, in the order of the symbol's rows. */
  readonly state: readonly number[];
  /** Absent for equations that are continuous in time. Their symbol gives the rate of change, not the next value. */
  readonly timeStep?: number;
  readonly basis: readonly Vector[];
  /** False if the flow lies on a corner of the update, such as that of a limiter. */
  readonly smooth: boolean;
  /** About the multiplications that the eigenvalues at one wave vector take. */
  readonly cost: number;
  /** What it took to build and differentiate the graph, in the same unit. */
  readonly setUpCost: number;
  /** The next call overwrites the matrix. */
  symbol(wavevector: Vector): ComplexMatrix;
}

/** Each array, as it stands between two stages, is one row of a workspace: its wave for a unit wave in each of the state. */
interface Term {
  readonly target: number;
  readonly source: number;
  readonly offset: number;
  readonly slope: number;
}

const CUBIC: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** How far, relative to its size, round-off may move a steady state in one step. */
const DRIFT = 1e-8;
/** Over the cube of the matrix's size. */
const EIGENVALUE_COST = 25;
const NODE_COST = 1e4;

/** Such as that of WENO: building it takes tens of milliseconds, so it is linearised in fewer flows. */
export const hasLargeGraph = ({ setUpCost }: LinearScheme): boolean => setUpCost > 3e7;

export const inner = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((total, value, index) => total + value * b[index], 0);

interface Chain extends Pick<LinearScheme, 'smooth' | 'cost' | 'setUpCost' | 'symbol'> {
  /** The values of the state's arrays after the last stage. */
  readonly after: readonly number[];
}

/** The chain rule through the stages. */
function chainOf(
  stages: readonly Kernel[],
  parameters: Parameters,
  { state, constants = {}, basis = CUBIC }: Pick<BulkUpdate, 'state' | 'constants' | 'basis'>,
): Chain {
  const carried = Object.keys(state);
  const size = carried.length;
  const values = new Map(Object.entries({ ...constants, ...state }));
  const rowOf = new Map(carried.map((array, row) => [array, row]));
  const offsets = new Map<string, { index: number; steps: number[] }>();
  const terms: Term[] = [];
  let [rows, smooth, setUpCost] = [size, true, 0];
  const valueAt = ({ array }: { array: string }): number => {
    const value = values.get(array);
    if (value === undefined) throw new RangeError(`its update reads the array "${array}", which has no value yet`);
    return value;
  };
  const offsetOf = (read: Vector, written: Vector): number => {
    const steps = read.map((step, axis) => step - written[axis]);
    const known = offsets.get(steps.join()) ?? { index: offsets.size, steps };
    offsets.set(steps.join(), known);
    return known.index;
  };
  for (const stage of stages) {
    const found = differentiate(
      stage.map(({ value }) => value),
      valueAt,
      parameters,
    );
    smooth &&= found.smooth;
    setUpCost += NODE_COST * found.size;
    const sources = found.inputs.map(({ array }) => rowOf.get(array));
    const placed = new Map<string, number[]>();
    stage.forEach(({ array, offset }, output) => {
      const relative = placed.get(offset.join()) ?? found.inputs.map((input) => offsetOf(input.offset, offset));
      placed.set(offset.join(), relative);
      const target = rows++;
      found.gradients[output].forEach((slope, input) => {
        const source = sources[input];
        if (slope !== 0 && source !== undefined) terms.push({ target, source, offset: relative[input], slope });
      });
      rowOf.set(array, target);
      values.set(array, found.values[output]);
    });
  }
  if (!terms.every(({ slope }) => Number.isFinite(slope)))
    throw new RangeError('its update has no finite derivative in this flow');

  const width = 2 * size;
  const [workspace, entries] = [rows, size].map((count) => new Float64Array(count * width));
  const starts = carried.map((array, row) => (rowOf.get(array) ?? row) * width);
  const shifts = [...offsets.values()].map(({ steps }) => steps);
  for (let row = 0; row < size; row++) workspace[row * width + 2 * row] = 1;
  return {
    after: carried.map((array) => valueAt({ array })),
    smooth,
    setUpCost,
    cost: size * (4 * terms.length + EIGENVALUE_COST * size ** 2),
    symbol(wavevector): ComplexMatrix {
      const turns = CUBIC.map((_, axis) => inner(wavevector, basis[axis] ?? CUBIC[axis]));
      const phases = shifts.map((steps) => inner(turns, steps));
      const [cosines, sines] = [phases.map(Math.cos), phases.map(Math.sin)];
      workspace.fill(0, size * width);
      for (const { target, source, offset, slope } of terms) {
        // A row of the state before the step is a single 1.
        const start = source < size ? 2 * source : 0;
        const count = source < size ? 1 : size;
        const to = target * width + start;
        const from = source * width + start;
        addMultiple(workspace, to, workspace, from, count, slope * cosines[offset], slope * sines[offset]);
      }
      for (let row = 0; row < size; row++)
        for (let place = 0; place < width; place++) entries[row * width + place] = workspace[starts[row] + place];
      return { size, entries };
    },
  };
}

function assertSteady(state: readonly number[], changes: readonly number[]): void {
  const [size, drift] = [state, changes].map((values) => Math.max(...values.map(Math.abs)));
  if (!(drift <= DRIFT * Math.max(1, size)))
    throw new RangeError(`its uniform flow is not steady: it changes by ${drift.toPrecision(2)} at once`);
}

/** The symbol is the matrix that multiplies a wave's amplitudes in each step. */
export function linearise(update: BulkUpdate): LinearScheme {
  const { dimensions, timeStep, basis = CUBIC } = update;
  const { after, ...chain } = chainOf(update.stages, update.parameters, update);
  const state = Object.values(update.state);
  assertSteady(
    state,
    after.map((value, row) => value - state[row]),
  );
  return { ...chain, dimensions, state, timeStep, basis };
}

/** The symbol is the derivative of the collision, less i c.k on the diagonal. */
export function lineariseEquations(equations: KineticEquations): LinearScheme {
  const { after, ...chain } = chainOf([equations.collision], equations.parameters, equations);
  const state = Object.values(equations.state);
  assertSteady(state, after);
  return {
    ...chain,
    dimensions: equations.dimensions,
    state,
    basis: CUBIC,
    symbol(wavevector): ComplexMatrix {
      const matrix = chain.symbol(wavevector);
      equations.velocities.forEach((velocity, row) => {
        matrix.entries[2 * row * (matrix.size + 1) + 1] -= inner(velocity, wavevector);
      });
      return matrix;
    },
  };
}
