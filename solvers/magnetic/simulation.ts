/** The closure applied to a Problem. Its fixed viscosity sets the time step, and u = c v and b = c B remove its factor c. */
import type { MagneticPhysics, Problem, State, Vector } from '../../references/problem.js';
import { type BodyForce, bodyForce } from '../body-force.js';
import { dot, type Expr, load, multiply } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { forEachNode, type Grid, interior } from '../kernel/grid.js';
import { createMachine } from '../kernel/machine.js';
import { marchingSimulation } from '../marching.js';
import { snapshotter } from '../snapshot.js';
import type { RunContext, Simulation } from '../solver.js';
import { advectionFactor, PARTICLES, SOUND_SPEED_SQUARED, VISCOSITY } from './closure.js';
import { linkLength, positionOf, siteGeometry, siteGrid, skewedHalo } from './sites.js';
import { collision, FLUX, MOMENTS, momentsAfter, NUMBER, POPULATIONS, streaming } from './update.js';

export type MagneticProblem = Problem<MagneticPhysics>;

export interface MagneticSetup {
  readonly problem: MagneticProblem;
  readonly grid: Grid;
  readonly link: number;
  readonly timeStep: number;
  /** The particles on a site at the Problem's density. */
  readonly number: number;
  /** The speed that v = 1 or B = 1 stands for. */
  readonly speed: number;
  /** The square of the speed that relates pressure to density. */
  readonly stiffness: number;
}

export function magneticSetup(problem: MagneticProblem, resolution: number, occupation: number): MagneticSetup {
  const link = linkLength(problem.domain, resolution);
  const timeStep = (VISCOSITY * link ** 2) / problem.physics.viscosity;
  const factor = advectionFactor(occupation);
  return {
    problem,
    grid: siteGrid(problem.domain, resolution),
    link,
    timeStep,
    number: PARTICLES.length * occupation,
    speed: (factor * link) / timeStep,
    stiffness: factor * SOUND_SPEED_SQUARED * (link / timeStep) ** 2,
  };
}

/** The values of MOMENTS. The lattice's pressure lacks the dynamic one, and its solenoidal field is n B. */
function initialMoments(setup: MagneticSetup, state: State, [ax, ay]: Vector): number[] {
  const { problem, speed, stiffness } = setup;
  const { ux = 0, uy = 0, bx = 0, by = 0, pressure = 0 } = state;
  const number = setup.number * (1 + (pressure / problem.physics.density + (ux ** 2 + uy ** 2) / 2) / stiffness);
  const momentum = [ux / speed - ax / 2, uy / speed - ay / 2].map((velocity) => number * velocity);
  return [number, ...momentum, ...[bx, by].map((field) => (setup.number * field) / speed)];
}

function fieldsOf({ problem, number, speed, stiffness }: MagneticSetup, force: BodyForce): Record<string, Expr> {
  const { density } = problem.physics;
  const u = momentsAfter(0.5, force.acceleration).velocity.map((v) => multiply(v, speed));
  const [bx, by] = FLUX.map((array) => multiply(load(array), speed / number));
  const crowding = multiply(load(NUMBER), 1 / number);
  const pressure = formula`${density} * (${stiffness} * (${crowding} - 1) - ${dot(u, u)} * 0.5)`;
  return { ux: u[0], uy: u[1], bx, by, pressure, density: multiply(crowding, density) };
}

export async function startMagnetic(setup: MagneticSetup, context: RunContext): Promise<Simulation> {
  const { problem, grid, link, timeStep } = setup;
  const force = bodyForce(problem, setup.speed / timeStep);
  const machine = await createMachine(grid, [...MOMENTS, ...POPULATIONS, ...Object.keys(force.arrays)], context);
  forEachNode(interior(grid), (node) => {
    const point = positionOf(problem.domain, grid, link, node);
    const moments = initialMoments(setup, problem.initial(point), force.initial(point));
    for (const [index, array] of MOMENTS.entries()) machine.data[machine.address(array, node)] = moments[index];
    for (const [array, value] of Object.entries(force.arrays))
      machine.data[machine.address(array, node)] = value(point);
  });
  const takeSteps = machine.repeat([
    machine.compile(collision(force.acceleration), {}).run,
    skewedHalo(machine, POPULATIONS),
    machine.compile(streaming(), {}).run,
  ]);

  return marchingSimulation(
    {
      timeStep,
      engine: machine.engine,
      step: (_, count) => takeSteps(count),
      trouble: () =>
        machine.within(NUMBER, 0, PARTICLES.length) ? undefined : 'a site is overfull or less than empty',
      snapshot: snapshotter(machine, siteGeometry(problem.domain, grid, link), fieldsOf(setup, force)),
    },
    context,
  );
}
