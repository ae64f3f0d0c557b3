/**
 * Walls that lie on the outermost nodes. After streaming, a rule rebuilds the populations there; those nodes then
 * collide like any other. The rule is written once, and compiled for each face, edge and corner.
 */
import { AXES, type Axis, type Vector, vector } from '../../../references/problem.js';
import type { Feature } from '../../features.js';
import { type Expr, isOperation, load } from '../../kernel/expression.js';
import { type Box, spansOf } from '../../kernel/grid.js';
import { mirrored } from '../../lattices/lattice.js';
import { incomingPopulations, nextParity } from '../../streaming/in-place.js';
import type { Populations } from '../../streaming/model.js';
import { type Attachment, setsOf, type ThermalSetup, type Walls } from '../scheme.js';
import type { Met } from './sides.js';

/** The nodes that lie on one and the same set of sides. */
export interface Region {
  readonly box: Box;
  readonly met: Met;
  /** The step to the nearest node that is on no side: diagonal at an edge or a corner. */
  readonly inward: Vector;
}

/** From the populations that streaming left, of which those from beyond a side mean nothing, to the whole sets. */
export type NodeRule = (setup: ThermalSetup, region: Region, populations: Populations) => Populations;

function regionsOf({ problem, mesh: { counts } }: ThermalSetup): Region[] {
  const [xs, ys, zs] = AXES.map((axis) => (problem.boundaries[axis][0].kind === 'periodic' ? [0] : [0, 1, -1]));
  const steps = xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vector => [x, y, z])));
  return steps.slice(1).map((inward) => {
    const margin = (axis: number): number => ([xs, ys, zs][axis].length > 1 ? 1 : 0);
    const from = vector((axis) => [counts[axis] - 1, margin(axis), 0][inward[axis] + 1]);
    const to = vector((axis) => (inward[axis] === 0 ? counts[axis] - margin(axis) : from[axis] + 1));
    const met = AXES.filter((axis) => inward[axis] !== 0).map(
      (axis) => ({ axis, side: inward[axis] > 0 ? 0 : 1 }) as const,
    );
    return { box: { from, to }, met, inward };
  });
}

/** The axes along which a velocity would have come from beyond a wall. */
export const fromBeyond = (c: Vector, { inward }: Region): Axis[] => AXES.filter((axis) => c[axis] * inward[axis] > 0);

/** The populations of heat where every wall is insulated: those from beyond are the mirror images of those that arrived. */
export function insulated({ heat: { lattice } }: ThermalSetup, region: Region, g: readonly Expr[]): Expr[] {
  return lattice?.velocities.map((c, i) => g[mirrored(lattice, i, fromBeyond(c, region))]) ?? [];
}

/** Gives any expression as the node `offset` away would find it. */
export function seenFrom(offset: Vector): (expr: Expr) => Expr {
  const moved = new Map<Expr, Expr>();
  const move = (expr: Expr): Expr => {
    if (typeof expr === 'number' || expr.op === 'parameter') return expr;
    const known =
      moved.get(expr) ??
      (isOperation(expr)
        ? { ...expr, operands: expr.operands.map(move) }
        : load(
            expr.array,
            vector((axis) => expr.offset[axis] + offset[axis]),
          ));
    moved.set(expr, known);
    return known;
  };
  return move;
}

/** The pass that applies a rule. Regions run in the order given. */
export function nodePass(
  setup: ThermalSetup,
  rule: NodeRule,
  regions = regionsOf(setup),
): Attachment['afterStreaming'] {
  if (regions.length === 0) return undefined;
  return (machine, parity) => {
    const slots = incomingPopulations(setsOf(setup), nextParity(parity));
    const kernels = regions.map((region) => {
      const values = rule(setup, region, slots).flat();
      const changed = slots
        .flat()
        .flatMap((slot, index) =>
          values[index] === slot ? [] : [{ array: slot.array, offset: slot.offset, value: values[index] }],
        );
      return machine.compile(changed, {}, spansOf(machine.grid, region.box));
    });
    return () => {
      for (const kernel of kernels) kernel.run();
    };
  };
}

/** What any rule takes whose walls have one velocity and one temperature each. */
export const UNIFORM_WALLS: readonly Feature[] = [
  'wall',
  'moving-wall',
  'porous-wall',
  'isothermal-wall',
  'adiabatic-wall',
  'corners',
  'force',
  'varying-force',
];

export function wallsOnNodes(rule: NodeRule): Walls {
  return {
    placement: 'vertex',
    features: UNIFORM_WALLS,
    attach: (setup) => ({ afterStreaming: nodePass(setup, rule) }),
  };
}
