/** Runs the scheme: ghost cells, one compiled pass over the faces of each axis, and one over the cells. */
import { type FieldName, type Vector, vector, velocityOf } from '../../../references/problem.js';
import type { BodyForce } from '../../body-force.js';
import { add, divide, type Expr, load } from '../../kernel/expression.js';
import { createGrid, forEachNode, type Grid, interior, spansOf } from '../../kernel/grid.js';
import { compileHalo } from '../../kernel/halo.js';
import { createMachine } from '../../kernel/machine.js';
import { type LatticeUnits, type LiquidProblem, referenceTemperature } from '../../lattice-units.js';
import { marchingSimulation } from '../../marching.js';
import { cellCounts, geometryOf, periodicAxes, pointAt, uniformMesh } from '../../mesh.js';
import { quietStart } from '../../quiet-start.js';
import { snapshotter } from '../../snapshot.js';
import type { RunContext, Simulation } from '../../solver.js';
import { flowFields } from '../../streaming/flow/model.js';
import { SOUND_SPEED_SQUARED } from './flux.js';
import { balanceKernel, conservedArrays, fluxArray, fluxKernel, listOf, type Scheme, varyingAxes } from './update.js';
import { wallRule } from './walls.js';

export interface Setup {
  readonly problem: LiquidProblem;
  readonly resolution: number;
  readonly units: LatticeUnits;
  readonly force: BodyForce;
  readonly scheme: Scheme;
}

/** No sound run of a liquid comes near this excess of density. */
const BLOWN_UP = 1e3;

/** What a run allocates. */
export function layoutOf({ problem, resolution, force, scheme }: Setup): { grid: Grid; arrays: string[] } {
  const conserved = listOf(conservedArrays(scheme));
  const fluxes = varyingAxes(scheme).flatMap((axis) => conserved.map((array) => fluxArray(array, axis)));
  return {
    grid: createGrid(cellCounts(problem.domain, resolution), 1, problem.domain.uniform),
    arrays: [...conserved, ...fluxes, ...Object.keys(force.arrays)],
  };
}

/** The value of each array at a point, at time 0. */
function initialValues({ problem, units, force, scheme }: Setup): Record<string, (point: Vector) => number> {
  const arrays = conservedArrays(scheme);
  const quiet = quietStart(problem, units.speed * Math.sqrt(SOUND_SPEED_SQUARED));
  const base = referenceTemperature(problem);
  const excess = (point: Vector): number =>
    (problem.initial(point).pressure ?? 0) / (units.pressure * SOUND_SPEED_SQUARED);
  const momentum = arrays.momentum.map((array, axis) => [
    array,
    (point: Vector): number =>
      ((1 + excess(point)) * (velocityOf(problem.initial(point))[axis] + (quiet?.(point)[axis] ?? 0))) / units.speed,
  ]);
  const heat = (point: Vector): number => (1 + excess(point)) * ((problem.initial(point).temperature ?? base) - base);
  return {
    [arrays.excess]: excess,
    ...Object.fromEntries(momentum),
    ...(arrays.heat && { [arrays.heat]: heat }),
    ...force.arrays,
  };
}

function fieldsOf(setup: Setup): Partial<Record<FieldName, Expr>> {
  const { excess, momentum, heat } = conservedArrays(setup.scheme);
  const density = add(1, load(excess));
  const velocity = momentum.map((array) => divide(load(array), density));
  return {
    ...flowFields(setup, { excess: load(excess), density, velocity }),
    ...(heat && { temperature: add(divide(load(heat), density), referenceTemperature(setup.problem)) }),
  };
}

export async function startGasKinetic(setup: Setup, context: RunContext): Promise<Simulation> {
  const { problem, force, scheme } = setup;
  const { grid, arrays } = layoutOf(setup);
  const machine = await createMachine(grid, arrays, context);
  const mesh = uniformMesh(problem, setup.resolution);
  for (const [array, value] of Object.entries(initialValues(setup))) {
    forEachNode(interior(grid), (node) => {
      machine.data[machine.address(array, node)] = value(pointAt(mesh, node));
    });
  }

  const conserved = conservedArrays(scheme);
  const ghosts = compileHalo(
    machine,
    listOf(conserved),
    periodicAxes(problem),
    wallRule(setup, mesh, machine, conserved),
  );
  const fluxes = varyingAxes(scheme).map((normal) => {
    const faces = { from: vector((axis) => (axis === normal ? -1 : 0)), to: grid.counts };
    return machine.compile(fluxKernel(scheme, normal), {}, spansOf(grid, faces));
  });
  const balance = machine.compile(balanceKernel(scheme), force.parameters?.(0) ?? {});
  const timeStep = scheme.timeStep * setup.units.timeStep;
  return marchingSimulation(
    {
      timeStep,
      engine: machine.engine,
      step(first, count): void {
        for (let step = first; step < first + count; step++) {
          if (force.parameters) balance.set(force.parameters((step + 0.5) * timeStep));
          ghosts();
          for (const flux of fluxes) flux.run();
          balance.run();
        }
      },
      trouble: () => (machine.within(conserved.excess, -1, BLOWN_UP) ? undefined : 'the density left its range'),
      snapshot: snapshotter(machine, geometryOf(mesh), fieldsOf(setup)),
    },
    context,
  );
}
