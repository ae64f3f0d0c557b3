/**
 * A no-slip wall at a fixed temperature, on the last face. Each ghost cell holds the equilibrium of its mirror image's
 * flow reflected about the wall's, and that image's departure from equilibrium, so stress and heat flux pass smoothly.
 */
import type { Axis } from '../../references/problem.js';
import { add, dot, type Expr, load } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import type { Kernel } from '../kernel/kernel.js';
import { departuresOf, equilibriumOf, type Flow, flowOf, type GasModel } from './model.js';
import { faceArray, populationArray, populationsOf, stepAlong, writing } from './scheme.js';

export type WallFlow = Omit<Flow<number>, 'density'>;

/** For the ghost cells whose mirror images lie `distance` cells along the axis. */
export function ghostKernel(model: GasModel, wall: WallFlow, axis: Axis, distance: number): Kernel {
  const image = populationsOf(model, stepAlong(axis, distance));
  const flow = flowOf(model, image);
  // Reflecting ln T keeps the temperature positive. Pressure is mirrored.
  const temperature = formula`${wall.temperature ** 2} / ${flow.temperature}`;
  const ghost = model.equilibrium({
    density: formula`${flow.density} * ${flow.temperature} / ${temperature}`,
    ux: formula`${2 * wall.ux} - ${flow.ux}`,
    uy: formula`${2 * wall.uy} - ${flow.uy}`,
    temperature,
  });
  return writing(
    populationArray,
    departuresOf(model, image, flow).map((departure, i) => add(ghost[i], departure)),
  );
}

/** Takes from the wall's face whatever mass would cross it, as gas with the wall's velocity and temperature. */
export function sealKernel(model: GasModel, wall: WallFlow, axis: Axis): Kernel {
  const normal = axis === 0 ? 'ux' : 'uy';
  const crossing = (speed: number): number[] => equilibriumOf(model, { ...wall, density: 1, [normal]: speed });
  const speed = 0.01;
  const [forward, backward] = [crossing(speed), crossing(-speed)];
  const faces: Expr[] = model.velocities.map((_, i) => load(faceArray(i, axis)));
  const leak = dot(
    model.velocities.map((c, i) => model.mass[i] * c[axis]),
    faces,
  );
  const sealed = faces.map((face, i) => formula`${face} - ${(forward[i] - backward[i]) / (2 * speed)} * ${leak}`);
  return writing((i) => faceArray(i, axis), sealed);
}
