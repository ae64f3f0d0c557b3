import type { FieldName, Snapshot } from '../references/problem.js';
import type { Expr } from './kernel/expression.js';
import type { Parameters } from './kernel/kernel.js';
import type { Machine } from './kernel/machine.js';
import { geometryOf, type Mesh } from './mesh.js';

/** Returns a function that evaluates the fields in every cell of a machine. */
export function snapshotter(
  machine: Machine,
  mesh: Mesh,
  fields: Partial<Record<FieldName, Expr>>,
  parameters?: (time: number) => Parameters,
): (time: number) => Snapshot {
  const [sample, geometry] = [machine.sampler(Object.values(fields)), geometryOf(mesh)];
  return (time) => {
    const columns = sample(parameters?.(time) ?? {});
    const named = Object.keys(fields).map((name, index) => [name, columns[index]]);
    return { time, ...geometry, fields: Object.fromEntries(named) };
  };
}
