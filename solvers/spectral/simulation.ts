/**
 * Adams-Bashforth with the viscous decay E = exp(-nu k^2 dt) taken exactly: v' = E v + dt (3/2 E N - 1/2 E^2 N_before).
 * The first step is Heun's.
 */
import {
  type IncompressiblePhysics,
  type Problem,
  pointOf,
  type Snapshot,
  VELOCITY_FIELDS,
  type Vector,
  velocityOf,
} from '../../references/problem.js';
import { nodeCount } from '../kernel/grid.js';
import { marchingSimulation } from '../marching.js';
import { geometryOf, uniformMesh } from '../mesh.js';
import type { RunContext, Simulation } from '../solver.js';
import { rotationalForm, type Spectra } from './equations.js';
import { createFourier } from './fourier.js';

/** Times the Problem's own speed. */
const BLOWN_UP = 1e6;

export async function startSpectral(
  problem: Problem<IncompressiblePhysics>,
  resolution: number,
  timeStep: number,
  context: RunContext,
): Promise<Simulation> {
  const { domain, physics, force, scales } = problem;
  const mesh = uniformMesh(problem, resolution);
  const [fourier, geometry] = [await createFourier(mesh.counts), geometryOf(mesh)];
  const equations = rotationalForm(fourier, domain.size, nodeCount(mesh), domain.dimensions);
  const decay = equations.squares.map((square) => Math.exp(-physics.viscosity * square * timeStep));

  function spectraOf(valueAt: (point: Vector) => Vector): Spectra {
    const [spectra, nodes] = [equations.blank(), { ...geometry, time: 0, fields: {} }];
    for (let point = 0; point < geometry.weights.length; point++) {
      const value = valueAt(pointOf(nodes, point));
      for (let axis = 0; axis < domain.dimensions; axis++) equations.velocity[axis][point] = value[axis];
    }
    fourier.toSpectra(equations.velocity, spectra);
    return spectra;
  }
  const given = force?.acceleration;
  const acceleration = given && spectraOf(typeof given === 'function' ? given : () => given);
  const velocity = spectraOf((point) => velocityOf(problem.initial(point)));
  equations.project(velocity);
  let [now, before] = [equations.blank(), equations.blank()];

  /** Writes N, and returns the head. */
  function rate(time: number, result: Spectra): Float64Array {
    equations.advection(velocity, result);
    const strength = force?.modulation?.(time) ?? 1;
    acceleration?.forEach((component, axis) => {
      for (let at = 0; at < component.length; at++) result[axis][at] += strength * component[at];
    });
    return equations.project(result);
  }
  function update(next: (v: number, rate: number, earlier: number, decay: number) => number): void {
    velocity.forEach((v, axis) => {
      const [newer, older] = [now[axis], before[axis]];
      for (let at = 0; at < v.length; at++) v[at] = next(v[at], newer[at], older[at], decay[at >> 1]);
    });
  }
  function takeStep(step: number): void {
    if (step === 0) {
      rate(0, before);
      update((v, _, first, E) => E * (v + timeStep * first));
      rate(timeStep, now);
      update((v, second, first, E) => v + (timeStep / 2) * (second - E * first));
      return;
    }
    rate(step * timeStep, now);
    update((v, newer, older, E) => E * (v + timeStep * (1.5 * newer - 0.5 * E * older)));
    [now, before] = [before, now];
  }
  function snapshot(time: number): Snapshot {
    const head = geometry.weights.slice();
    fourier.toFields([rate(time, now)], [head]);
    const components = equations.velocity.map((component) => component.slice());
    const pressure = head.map(
      (value, point) => physics.density * components.reduce((p, speed) => p - speed[point] ** 2 / 2, value),
    );
    const mean = pressure.reduce((total, value) => total + value) / pressure.length;
    const speeds = Object.fromEntries(components.map((component, axis) => [VELOCITY_FIELDS[axis], component]));
    return { time, ...geometry, fields: { ...speeds, pressure: pressure.map((value) => value - mean) } };
  }

  return marchingSimulation(
    {
      timeStep,
      step(first, count): void {
        for (let step = first; step < first + count; step++) takeStep(step);
      },
      trouble: () =>
        velocity.every((v) => v.every((value) => Math.abs(value) < BLOWN_UP * scales.speed))
          ? undefined
          : 'the velocity grew without bound',
      snapshot,
    },
    context,
  );
}
