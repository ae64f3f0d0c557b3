/** Runs a StreamingModel: one compiled pass over the nodes for each step, then the boundary links. */
import type { Snapshot, Vector } from '../../references/problem.js';
import { createGrid, forEachNode, type Grid, indexOf, interior, spansOf } from '../kernel/grid.js';
import { bytesOf, createMachine, type Machine } from '../kernel/machine.js';
import { reachOf } from '../lattices/lattice.js';
import { marchingSimulation } from '../marching.js';
import { geometryOf, pointAt } from '../mesh.js';
import type { RunContext, Simulation } from '../solver.js';
import { boundaryLinks, solidNodes } from './boundary-links.js';
import { arraysOf, incomingPopulations, stepKernel } from './in-place.js';
import type { Parity, PopulationSet, StreamingModel } from './model.js';

const PARITIES: readonly Parity[] = [0, 1];
/** Populations are of order 1 at most in any sound run. */
const BLOWN_UP = 1e6;

function gridFor(counts: Vector, collapsed: StreamingModel['collapsed'], sets: readonly PopulationSet[]): Grid {
  return createGrid(counts, Math.max(...sets.map(({ lattice }) => reachOf(lattice))), collapsed);
}

/** The memory that a model of this size will take, without building it. */
export function streamingBytes(
  counts: Vector,
  collapsed: StreamingModel['collapsed'],
  sets: readonly PopulationSet[],
  furtherArrays = 0,
): number {
  return bytesOf(gridFor(counts, collapsed, sets), arraysOf(sets).length + furtherArrays);
}

function initialise(machine: Machine, model: StreamingModel): void {
  const { grid, data } = machine;
  const startOf = (array: string): number => machine.address(array, [0, 0, 0]) - grid.first;
  const populations = arraysOf(model.sets).map(startOf);
  const further = Object.entries(model.arrays ?? {}).map(([array, value]) => ({ start: startOf(array), value }));
  forEachNode(interior(grid), (node) => {
    const point = pointAt(model.mesh, node);
    const index = indexOf(grid, node);
    const values = model.initial(point);
    for (let array = 0; array < populations.length; array++) data[populations[array] + index] = values[array];
    for (const { start, value } of further) data[start + index] = value(point);
  });
}

/** The places of the solid nodes in the order of a Snapshot's points. */
function solidPoints(grid: Grid, solid: Uint8Array): number[] {
  const points: number[] = [];
  let point = 0;
  forEachNode(interior(grid), (node) => {
    if (solid[indexOf(grid, node)]) points.push(point);
    point++;
  });
  return points;
}

function snapshotter(
  machine: Machine,
  model: StreamingModel,
  solid?: Uint8Array,
): (time: number, parity: Parity) => Snapshot {
  // Built on first use: a run often stops at one parity only.
  const samplers: ReturnType<typeof samplerAt>[] = [];
  const samplerAt = (parity: Parity): { names: string[]; sample: ReturnType<Machine['sampler']> } => {
    const fields = model.fields(incomingPopulations(model.sets, parity));
    return { names: Object.keys(fields), sample: machine.sampler(Object.values(fields)) };
  };
  const blank = solid ? solidPoints(machine.grid, solid) : [];
  let geometry: ReturnType<typeof geometryOf> | undefined;
  return (time, parity) => {
    samplers[parity] ??= samplerAt(parity);
    const { names, sample } = samplers[parity];
    const columns = sample(model.parameters?.(time) ?? {});
    geometry ??= geometryOf(model.mesh);
    for (const column of [geometry.weights, ...columns]) for (const point of blank) column[point] = 0;
    const fields = Object.fromEntries(names.map((name, index) => [name, columns[index]]));
    return { time, ...geometry, fields, quantities: model.quantities?.(machine, parity) };
  };
}

export async function startStreaming(model: StreamingModel, context: RunContext): Promise<Simulation> {
  const { mesh, sets, timeStep, parameters } = model;
  const grid = gridFor(mesh.counts, model.collapsed, sets);
  const machine = await createMachine(grid, [...arraysOf(sets), ...Object.keys(model.arrays ?? {})], context);
  initialise(machine, model);

  const solid = solidNodes(grid, model);
  const fluid = spansOf(grid, interior(grid), solid && ((node) => !solid[indexOf(grid, node)]));
  const phases = PARITIES.map((parity) => ({
    bulk: machine.compile(stepKernel(sets, model.collide, parity), parameters?.(0) ?? {}, fluid),
    links: machine.compileLinks(boundaryLinks(machine, model, parity, solid)),
    after: model.afterStreaming?.(machine, parity),
  }));
  const passes = phases.map(({ bulk, links, after }) => [bulk.run, links, ...(after ? [after] : [])]);
  const takePairs = machine.repeat(passes.flat());
  const takeOne = (step: number): void => {
    if (parameters) phases[step % 2].bulk.set(parameters(step * timeStep));
    for (const pass of passes[step % 2]) pass();
  };
  const snapshot = snapshotter(machine, model, solid);

  return marchingSimulation(
    {
      timeStep,
      engine: machine.engine,
      step(first, count): void {
        const end = first + count;
        let step = first;
        if (!parameters) {
          if (step % 2 === 1 && step < end) takeOne(step++);
          const pairs = (end - step) >> 1;
          takePairs(pairs);
          step += 2 * pairs;
        }
        while (step < end) takeOne(step++);
      },
      trouble: () =>
        sets.every(({ name }) => machine.within(`${name}0`, -BLOWN_UP, BLOWN_UP, fluid))
          ? undefined
          : 'the populations grew without bound',
      snapshot: (time, steps) => snapshot(time, PARITIES[steps % 2]),
    },
    context,
  );
}
