/** The nodes of a multispeed run: their first state, and the Snapshot that they give. */
import { AXES, type Snapshot, VELOCITY_FIELDS, type Vector, vector, velocityOf } from '../../../references/problem.js';
import { evaluator } from '../../kernel/evaluator.js';
import { multiply, numberOf } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { forEachNode, indexOf, interior } from '../../kernel/grid.js';
import type { Machine } from '../../kernel/machine.js';
import { geometryOf, uniformMesh } from '../../mesh.js';
import { geometryOfPoints } from '../../snapshot.js';
import { temperatureOf } from '../survey.js';
import { listOf } from './particles.js';
import { halfStep } from './scheme.js';
import type { Setup } from './setup.js';
import { accelerationArray, accelerationAt, gasArrays, keptArray, storedGas } from './stages.js';

/** A flow that varies nowhere needs one node's answer only. */
const reportedSites = ({ scheme, problem }: Setup): number[] =>
  problem.domain.uniform.every(Boolean) ? [0] : [...scheme.sites.keys()];

function positionOf({ scheme, problem: { domain }, spacing }: Setup, site: number, cell: Vector): Vector {
  return vector((axis) => {
    if (axis >= domain.dimensions) return 0;
    const along = domain.uniform[axis] ? domain.size[axis] / 2 : (cell[axis] + scheme.sites[site]) * spacing;
    return domain.origin[axis] + along;
  });
}

/** The equilibrium half a step of force before the Problem's first state. */
export function initialise(machine: Machine, setup: Setup): void {
  const { scheme, particles, problem, speed, timeStep } = setup;
  const { data, grid } = machine;
  const given = problem.force?.acceleration ?? [0, 0, 0];
  const stored = storedGas(particles.dimensions, 0);
  const kept = scheme.keep(particles, scheme.equilibrium(particles, stored), stored);
  const { inputs, evaluate } = evaluator(kept);
  const places = inputs.map(({ array }) => gasArrays(0).indexOf(array));
  const values = new Float64Array(kept.length);
  for (const site of scheme.sites.keys()) {
    const forces = typeof given === 'function' ? AXES.map((axis) => accelerationArray(site, axis)) : [];
    const [gasAt, keptAt, forceAt] = [gasArrays(site), kept.map((_, index) => keptArray(site, index)), forces].map(
      (arrays) => arrays.map((array) => machine.address(array, [0, 0, 0]) - grid.first),
    );
    forEachNode(interior(grid), (cell) => {
      const point = positionOf(setup, site, cell);
      const state = problem.initial(point);
      const acceleration = (typeof given === 'function' ? given(point) : given).map((g) => (g * timeStep) / speed);
      const real = {
        density: state.density ?? 1,
        velocity: velocityOf(state).map((component) => component / speed),
        temperature: (problem.physics.gasConstant * temperatureOf(problem.physics, state)) / speed ** 2,
      };
      const gas = listOf(halfStep(scheme.forceWorks, real, acceleration, -1)).map(numberOf);
      evaluate(
        places.map((place) => gas[place]),
        {},
        values,
      );
      const index = indexOf(grid, cell);
      for (let array = 0; array < keptAt.length; array++) data[keptAt[array] + index] = values[array];
      for (let array = 0; array < gasAt.length; array++) data[gasAt[array] + index] = gas[array];
      for (let array = 0; array < forceAt.length; array++) data[forceAt[array] + index] = acceleration[array];
    });
  }
}

function geometryOfNodes(machine: Machine, setup: Setup): ReturnType<typeof geometryOf> {
  if (setup.scheme.sites.length === 1) return geometryOf(uniformMesh(setup.problem, setup.resolution));
  const [points, sites]: [Vector[], number[]] = [[], reportedSites(setup)];
  forEachNode(interior(machine.grid), (cell) => points.push(...sites.map((site) => positionOf(setup, site, cell))));
  return geometryOfPoints(setup.problem.domain, points, new Float64Array(points.length).fill(1));
}

/** The nodes of a cell follow each other. */
export function snapshotter(machine: Machine, setup: Setup): (time: number) => Snapshot {
  const { scheme, particles, problem, speed } = setup;
  const names = ['density', 'pressure', 'temperature', ...VELOCITY_FIELDS.slice(0, particles.dimensions)];
  const samplers = reportedSites(setup).map((site) => {
    const gas = halfStep(scheme.forceWorks, storedGas(particles.dimensions, site), accelerationAt(setup, site));
    return machine.sampler([
      gas.density,
      formula`${gas.density} * ${gas.temperature} * ${speed ** 2}`,
      multiply(gas.temperature, speed ** 2 / problem.physics.gasConstant),
      ...gas.velocity.slice(0, particles.dimensions).map((component) => multiply(component, speed)),
    ]);
  });
  const geometry = geometryOfNodes(machine, setup);
  return (time) => {
    const [columns, count] = [samplers.map((sample) => sample({})), samplers.length];
    const field = (index: number): Float64Array =>
      geometry.weights.map((_, point) => columns[point % count][index][Math.floor(point / count)]);
    return { time, ...geometry, fields: Object.fromEntries(names.map((name, index) => [name, field(index)])) };
  };
}
