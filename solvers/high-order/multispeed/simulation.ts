/** Runs a multispeed scheme: collide, fill the halo and the walls, gather. */
import { AXES, vector } from '../../../references/problem.js';
import { createGrid, type Grid, spansOf } from '../../kernel/grid.js';
import type { Kernel } from '../../kernel/kernel.js';
import { createMachine, type Machine } from '../../kernel/machine.js';
import { reachOf } from '../../lattices/lattice.js';
import { marchingSimulation } from '../../marching.js';
import { cellCounts } from '../../mesh.js';
import type { RunContext, Simulation } from '../../solver.js';
import { haloFiller } from './halo.js';
import { initialise, snapshotter } from './nodes.js';
import { gasOfList } from './particles.js';
import type { Setup } from './setup.js';
import {
  accelerationArray,
  accelerationAt,
  collideKernel,
  gasArrays,
  gatherKernel,
  keptArray,
  populationArray,
  sourceOf,
} from './stages.js';
import { type PlaneWall, type WallRule, wallsOf } from './wall.js';

type Pass = () => void;

/** In lattice units, where a sound run stays near 1. */
const HOTTEST = 100;

export const gridOf = ({ problem: { domain }, resolution, particles }: Setup): Grid =>
  createGrid(cellCounts(domain, resolution), reachOf(particles), domain.uniform);

function keptArrays({ scheme, particles }: Setup): string[] {
  const kept = scheme.keep(particles, particles.weights, gasOfList([1, 0, 0, 0, 1]));
  return scheme.sites.flatMap((_, site) => kept.map((_, index) => keptArray(site, index)));
}

export function arraysOf(setup: Setup): string[] {
  const forces = typeof setup.problem.force?.acceleration === 'function' ? AXES : [];
  const ofSite = (site: number): string[] => [
    ...setup.particles.velocities.map((_, direction) => populationArray(site, direction)),
    ...gasArrays(site),
    ...forces.map((axis) => accelerationArray(site, axis)),
  ];
  return [...[...setup.scheme.sites.keys()].flatMap(ofSite), ...keptArrays(setup)];
}

function onWall(machine: Machine, { axis, inward }: PlaneWall, kernel: Kernel): Pass {
  const { counts } = machine.grid;
  const from = vector((along) => (along === axis && inward < 0 ? counts[axis] - 1 : 0));
  const to = vector((along) => (along === axis ? from[axis] + 1 : counts[along]));
  return machine.compile(kernel, {}, spansOf(machine.grid, { from, to })).run;
}

function passesOf(machine: Machine, setup: Setup, rule: WallRule): Pass[] {
  const { scheme, particles, problem } = setup;
  const [sites, walls] = [[...scheme.sites.keys()], wallsOf(setup)];
  const sources = sites.map((site) => particles.velocities.map((c, i) => sourceOf(scheme, site, i, c)));
  const reaches = new Map(sources.flat().map(({ array, offset }) => [array, Math.max(...offset.map(Math.abs))]));
  const oneDeep = (arrays: Iterable<string>): Map<string, number> => new Map([...arrays].map((array) => [array, 1]));
  const halo = haloFiller(machine, problem.boundaries, reaches, 'left');
  const imposed = walls.flatMap((wall) =>
    rule.afterCollision(setup, wall).map((kernel) => onWall(machine, wall, kernel)),
  );
  const readsBeside = walls.length > 0 && sites.length > 1;
  const beside = readsBeside ? [haloFiller(machine, problem.boundaries, oneDeep(reaches.keys()), 'left')] : [];
  return [
    ...(scheme.readsNeighbours
      ? [haloFiller(machine, problem.boundaries, oneDeep(keptArrays(setup)), 'extrapolated')]
      : []),
    ...sites.map((site) => machine.compile(collideKernel(setup, site, accelerationAt(setup, site)), {}).run),
    ...(rule.writes === 'ghosts' ? [...beside, ...imposed, halo] : [halo, ...imposed]),
    ...sites.map((site) => machine.compile(gatherKernel(setup, site, sources[site]), {}).run),
    ...walls.flatMap((wall) => (rule.afterGathering ? onWall(machine, wall, rule.afterGathering(setup, wall)) : [])),
  ];
}

export async function startMultispeed(setup: Setup, rule: WallRule, context: RunContext): Promise<Simulation> {
  const machine = await createMachine(gridOf(setup), arraysOf(setup), context);
  initialise(machine, setup);
  const passes = passesOf(machine, setup, rule);
  const [density, , , , temperature] = gasArrays(0);
  return marchingSimulation(
    {
      timeStep: setup.timeStep,
      engine: machine.engine,
      step(_, count): void {
        for (let step = 0; step < count; step++) for (const pass of passes) pass();
      },
      trouble: () =>
        machine.within(density, 0, Number.POSITIVE_INFINITY) && machine.within(temperature, 0, HOTTEST)
          ? undefined
          : 'the density or the temperature left its physical range',
      snapshot: snapshotter(machine, setup),
    },
    context,
  );
}
