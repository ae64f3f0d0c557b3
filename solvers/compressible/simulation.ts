/** Runs a model and a scheme on a Problem's grid. */
import {
  type Axis,
  type GasPhysics,
  type Problem,
  type Snapshot,
  vector,
  velocityOf,
} from '../../references/problem.js';
import { load, multiply } from '../kernel/expression.js';
import { type Box, createGrid, forEachNode, type Grid, indexOf, interior, spansOf } from '../kernel/grid.js';
import { compileHalo } from '../kernel/halo.js';
import type { Kernel, Parameters } from '../kernel/kernel.js';
import { createMachine, type Machine } from '../kernel/machine.js';
import { marchingSimulation } from '../marching.js';
import { cellCounts, geometryOf, type Mesh, periodicAxes, pointAt, uniformMesh, varyingAxes } from '../mesh.js';
import type { RunContext, Simulation } from '../solver.js';
import { equilibriumOf, FLOW, flowOf, type GasModel } from './model.js';
import { faceArray, faceKernels, populationArray, populationsOf, type Scheme, writing } from './scheme.js';
import { ghostKernel, sealKernel } from './walls.js';

export interface Setup {
  readonly model: GasModel;
  readonly scheme: Scheme;
  /** In units of the cell size and the velocity scale. */
  readonly parameters: Parameters;
  /** These two are in the Problem's units. */
  readonly velocityScale: number;
  readonly timeStep: number;
}

export const gridOf = ({ domain }: Problem, resolution: number, { reach }: Scheme): Grid =>
  createGrid(cellCounts(domain, resolution), reach, domain.uniform);

/** A population's arrays lie together, so that its kernels address them as every other's do. */
export function arraysOf({ model, scheme }: Pick<Setup, 'model' | 'scheme'>, axes: readonly Axis[]): string[] {
  const own = (i: number): string[] => [
    populationArray(i),
    ...axes.map((axis) => faceArray(i, axis)),
    ...scheme.scratch.map((name) => `${name}.${i}`),
  ];
  return [...model.velocities.flatMap((_, i) => own(i)), ...FLOW];
}

/** The cells from one index up to another along an axis, across the whole domain. */
function slab(grid: Grid, axis: Axis, from: number, to: number): Box {
  return {
    from: vector((other) => (other === axis ? from : 0)),
    to: vector((other) => (other === axis ? to : grid.counts[other])),
  };
}

/** Everything that the stage `faces` runs, in order. An open side copies its last cell. */
function compileFaces(
  machine: Machine,
  problem: Problem<GasPhysics>,
  { model, scheme, velocityScale }: Setup,
  thinnest: number,
): (() => void)[] {
  const { grid } = machine;
  const on = (kernel: Kernel, axis: Axis, from: number, to = from + 1): (() => void) =>
    machine.compile(kernel, { thinnest }, spansOf(grid, slab(grid, axis, from, to))).run;
  const halo = compileHalo(
    machine,
    model.velocities.map((_, i) => populationArray(i)),
    periodicAxes(problem),
    (array, ghost) =>
      problem.boundaries[ghost.axis][ghost.side].kind === 'open'
        ? { terms: [[machine.address(array, ghost.inside(0)), 1]] }
        : undefined,
  );
  const alongAxis = (axis: Axis): (() => void)[] => {
    const count = grid.counts[axis];
    const walls = problem.boundaries[axis].flatMap((side, high) => {
      if (side.kind !== 'wall') return [];
      const [ux, uy] = (side.velocity ?? [0, 0]).map((speed) => speed / velocityScale);
      return [
        {
          high,
          flow: { ux, uy, temperature: (problem.physics.gasConstant * Number(side.temperature)) / velocityScale ** 2 },
        },
      ];
    });
    const ghosts = walls.flatMap(({ high, flow }) =>
      Array.from({ length: scheme.reach }, (_, layer) =>
        on(ghostKernel(model, flow, axis, (high ? -1 : 1) * (2 * layer + 1)), axis, high ? count + layer : -1 - layer),
      ),
    );
    return [
      ...ghosts,
      ...faceKernels(model, scheme, axis).map((kernel) => on(kernel, axis, -1, count)),
      ...walls.map(({ high, flow }) => on(sealKernel(model, flow, axis), axis, high ? count - 1 : -1)),
    ];
  };
  return [halo, ...varyingAxes(problem).flatMap(alongAxis)];
}

/** Returns the least density. */
function initialise(machine: Machine, mesh: Mesh, problem: Problem, { model, velocityScale }: Setup): number {
  let thinnest = Number.POSITIVE_INFINITY;
  const starts = model.velocities.map((_, i) => machine.address(populationArray(i), [0, 0, 0]) - machine.grid.first);
  forEachNode(interior(machine.grid), (node) => {
    const state = problem.initial(pointAt(mesh, node));
    const { density = Number.NaN, pressure = Number.NaN } = state;
    const [ux, uy] = velocityOf(state).map((speed) => speed / velocityScale);
    const values = equilibriumOf(model, { density, ux, uy, temperature: pressure / density / velocityScale ** 2 });
    const index = indexOf(machine.grid, node);
    for (let i = 0; i < values.length; i++) machine.data[starts[i] + index] = values[i];
    thinnest = Math.min(thinnest, density);
  });
  return thinnest;
}

export async function startGas(
  problem: Problem<GasPhysics>,
  resolution: number,
  setup: Setup,
  context: RunContext,
): Promise<Simulation> {
  const { model, scheme, parameters, velocityScale, timeStep } = setup;
  const [axes, mesh] = [varyingAxes(problem), uniformMesh(problem, resolution)];
  const machine = await createMachine(gridOf(problem, resolution, scheme), arraysOf(setup, axes), context);
  const faces = compileFaces(machine, problem, setup, initialise(machine, mesh, problem, setup));
  const parts = scheme
    .stages(model, axes)
    .flatMap((stage) => (stage === 'faces' ? faces : [machine.compile(stage, parameters).run]));
  const flow = flowOf(model, populationsOf(model));
  const measure = machine.compile(
    writing(
      (i) => FLOW[i],
      FLOW.map((name) => flow[name]),
    ),
    {},
  );
  const [density, ux, uy, temperature] = FLOW.map((name) => load(name));
  const sample = machine.sampler([
    density,
    multiply(velocityScale, ux),
    multiply(velocityScale, uy),
    multiply(velocityScale ** 2 / problem.physics.gasConstant, temperature),
    multiply(velocityScale ** 2, multiply(density, temperature)),
  ]);
  const geometry = geometryOf(mesh);
  return marchingSimulation(
    {
      timeStep,
      engine: machine.engine,
      step(_, count): void {
        for (let step = 0; step < count; step++) for (const part of parts) part();
      },
      // Populations may well be negative; density and temperature may not.
      trouble(): string | undefined {
        measure.run();
        const broken = ['density', 'temperature'].find((name) => !machine.within(name, 0, Number.POSITIVE_INFINITY));
        return broken && `${broken} is no longer positive and finite`;
      },
      snapshot(time): Snapshot {
        measure.run();
        const [density, ux, uy, temperature, pressure] = sample({});
        return { time, ...geometry, fields: { density, ux, uy, temperature, pressure } };
      },
    },
    context,
  );
}
