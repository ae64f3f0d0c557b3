/** Joins the boundaries to the streaming stepper: linear ones as links, the others as kernels that follow each step. */
import { type Vector, vector } from '../../../references/problem.js';
import type { BodyForce } from '../../body-force.js';
import { spansOf } from '../../kernel/grid.js';
import { wrap } from '../../kernel/halo.js';
import { type LinkList, linkList } from '../../kernel/links.js';
import type { Machine } from '../../kernel/machine.js';
import { outgoingSlot } from '../../streaming/in-place.js';
import type { LinkRule, Parity, StreamingModel } from '../../streaming/model.js';
import { D2Q37, POPULATIONS } from '../lattice.js';
import type { GasScheme } from '../scheme.js';
import type { GasSetup } from '../setup.js';
import { arrivingIn, type LatticeWall, ROWS, type WallTreatment, wallsOf } from './wall.js';

/** Beyond an open end the gas is that of the last node; beyond a wall that no kernel takes, it is the mirror image. */
export function linkRule(setup: GasSetup, treatment: WallTreatment, counts: Vector): LinkRule {
  const walls = wallsOf(setup);
  const { velocities } = D2Q37;
  return ({ node, direction, crossed: [{ axis, side }] }, outgoing) => {
    const wall = walls.find(({ inward }) => inward === 1 - 2 * side);
    if (wall && treatment.takes(wall)) return undefined;
    const c = velocities[direction];
    const last = side * (counts[axis] - 1);
    const row = wall ? 2 * last - wall.inward - (node[axis] - c[axis]) : last;
    const source = vector((along) => (along === axis ? row : node[along] - c[along]));
    const image = velocities.findIndex((other) => other[axis] === -c[axis] && other[1 - axis] === c[1 - axis]);
    return { terms: [[outgoing(wall ? image : direction, source), 1]] };
  };
}

function nodeAt({ grid }: Machine, { axis, inward }: LatticeWall, row: number, column: number): Vector {
  const across = inward > 0 ? row : grid.counts[axis] - 1 - row;
  return axis === 0 ? [across, column, 0] : [column, across, 0];
}

/** Ghost populations that enter obliquely near the ends of a wall come from its other end. */
function wrapGhosts(machine: Machine, wall: LatticeWall, parity: Parity, links: LinkList): void {
  const along = 1 - wall.axis;
  const columns = machine.grid.counts[along];
  if (machine.grid.halo[along] === 0) return;
  for (const row of ROWS) {
    for (const direction of arrivingIn(wall, row)) {
      const slot = outgoingSlot(POPULATIONS, direction, parity);
      const at = (column: number): number => machine.address(slot, nodeAt(machine, wall, -1 - row, column));
      for (let column = 0; column < columns; column++) {
        const source = column - D2Q37.velocities[direction][along];
        if (source !== wrap(source, columns)) links.add(at(source), [[at(wrap(source, columns)), 1]]);
      }
    }
  }
}

export function wallSteps(
  scheme: GasScheme,
  setup: GasSetup,
  treatment: WallTreatment,
  force: BodyForce,
): StreamingModel['afterStreaming'] {
  const walls = wallsOf(setup).filter(treatment.takes);
  if (walls.length === 0) return undefined;
  const { parameters } = force;
  return (machine, parity) => {
    const links = linkList();
    const kernels = walls.map((wall) => {
      if (!treatment.rowsBehind) wrapGhosts(machine, wall, parity, links);
      const from = nodeAt(machine, wall, 0, 0);
      const to = vector((axis) => (axis === wall.axis ? from[axis] + 1 : machine.grid.counts[axis]));
      const kernel = treatment.kernel(scheme, wall, force.acceleration.slice(0, 2), parity);
      return machine.compile(kernel, parameters?.(0) ?? {}, spansOf(machine.grid, { from, to }));
    });
    const wrapAround = machine.compileLinks(links);
    let step: number = parity;
    return () => {
      for (const kernel of kernels) {
        if (parameters) kernel.set(parameters(step * setup.units.timeStep));
        kernel.run();
      }
      wrapAround();
      step += 2;
    };
  };
}
