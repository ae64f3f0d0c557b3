/** Both schemes store the temperature less its reference, which is what buoyancy is proportional to. */
import { type Axis, type Problem, type Vector, vector, type Wall } from '../../references/problem.js';
import { referenceTemperature } from '../lattice-units.js';
import { type Mesh, pointAt } from '../mesh.js';

/** The stored temperature of a wall, in line with a cell; `undefined` where the wall is adiabatic. */
export function wallTemperatureAt(
  problem: Problem,
  mesh: Mesh,
  cell: Vector,
  axis: Axis,
  side: 0 | 1,
): number | undefined {
  const { origin, size } = problem.domain;
  const [{ temperature }, centre] = [problem.boundaries[axis][side] as Wall, pointAt(mesh, cell)];
  const onWall = vector((along) => (along === axis ? origin[axis] + side * size[axis] : centre[along]));
  const held = typeof temperature === 'function' ? temperature(onWall) : temperature;
  return held === undefined ? undefined : held - referenceTemperature(problem);
}
