/**
 * The boundary nodes of a domain with boxes in it, in patches that each follow one rule. Along each axis the planes of
 * the sides and of the boxes' faces cut the nodes into stretches; a patch is one stretch of each axis.
 */
import {
  AXES,
  type Axis,
  type Body,
  type Boundary,
  type Problem,
  type Vector,
  vector,
} from '../../../references/problem.js';
import type { Box } from '../../kernel/grid.js';
import type { ThermalSetup } from '../scheme.js';
import type { Region } from '../walls/on-nodes.js';

export interface Patch extends Region {
  /** What bounds the fluid along each axis of `inward`. A box's face is a wall. */
  readonly surfaces: readonly { readonly axis: Axis; readonly boundary: Boundary }[];
  readonly onBody: boolean;
  /** The outer edge of a step, where only a diagonal population comes from the solid. */
  readonly convex: boolean;
}

/** A box in units of the spacing, from the domain's origin. */
interface Block extends Box {
  readonly temperature?: number;
}

type Setup = Pick<ThermalSetup, 'problem' | 'mesh' | 'resolution'>;

/** Rules read two nodes inwards. */
const FEWEST_CELLS = 3;

function blocksOf({ domain, bodies = [] }: Problem, resolution: number): Block[] {
  const cells = (point: Vector, axis: Axis): number =>
    (Math.min(domain.size[axis], Math.max(0, point[axis] - domain.origin[axis])) * resolution) / domain.unitLength;
  const blockOf = (body: Body & { kind: 'box' }): Block => ({
    from: vector((axis) => (axis < 2 ? cells(body.from, axis) : -1)),
    to: vector((axis) => (axis < 2 ? cells(body.to, axis) : 1)),
    temperature: body.temperature,
  });
  return bodies.flatMap((body) => (body.kind === 'box' ? blockOf(body) : []));
}

/** The node indices of the planes across an axis, ascending. */
function planesOf(blocks: readonly Block[], axis: Axis, last: number): number[] {
  const faces = axis < 2 ? blocks.flatMap(({ from, to }) => [from[axis], to[axis]]) : [];
  return [...new Set([0, last, ...faces.map(Math.round)])].sort((a, b) => a - b);
}

/** True, or why the Problem's bodies cannot have their surfaces on nodes. */
export function fitsNodes(problem: Problem, resolution: number): true | string {
  const { bodies = [], domain, boundaries } = problem;
  if (bodies.length === 0) return true;
  if (bodies.some(({ kind }) => kind !== 'box')) return 'its walls lie on nodes, and so cannot follow a cylinder';
  if (domain.dimensions === 3 || boundaries[0][0].kind === 'periodic' || boundaries[1][0].kind === 'periodic')
    return 'it takes boxes only in a plane domain with no periodic side';
  const blocks = blocksOf(problem, resolution);
  const faces = blocks.flatMap(({ from, to }) => [...from, ...to]);
  if (faces.some((face) => Math.abs(face - Math.round(face)) > 1e-6))
    return `at resolution ${resolution} the faces of a box do not lie on nodes`;
  const cramped = ([0, 1] as const).some((axis) =>
    planesOf(blocks, axis, Math.round((domain.size[axis] * resolution) / domain.unitLength)).some(
      (plane, index, planes) => plane - planes[index - 1] < FEWEST_CELLS,
    ),
  );
  return !cramped || `it needs at least ${FEWEST_CELLS} cells between the faces of a box and any other surface`;
}

/** The cells round a node, as steps of -1 or 1 along the bounded axes; with the box that fills each, if one does. */
function cellsAround({ mesh }: Setup, blocks: readonly Block[], bounded: readonly Axis[], node: Vector): Cell[] {
  const [xs, ys, zs] = AXES.map((axis) => (bounded.includes(axis) ? [-1, 1] : [0]));
  const steps = xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vector => [x, y, z])));
  const within = (step: Vector, from: Vector, to: Vector): boolean =>
    bounded.every((axis) => from[axis] < node[axis] + step[axis] / 2 && node[axis] + step[axis] / 2 < to[axis]);
  const last = vector((axis) => mesh.counts[axis] - 1);
  return steps
    .filter((step) => within(step, [0, 0, 0], last))
    .map((step) => ({ step, block: blocks.find(({ from, to }) => within(step, from, to)) }));
}

interface Cell {
  readonly step: Vector;
  readonly block?: Block;
}

/** `bounded` names the axes whose sides lie on nodes. */
export function patchesOf(setup: Setup, bounded: readonly Axis[]): Patch[] {
  const { problem, mesh, resolution } = setup;
  const blocks = blocksOf(problem, resolution);
  const [xs, ys, zs] = AXES.map((axis) => {
    if (!bounded.includes(axis)) return [[0, mesh.counts[axis]]];
    const cuts = planesOf(blocks, axis, mesh.counts[axis] - 1).flatMap((plane) => [plane, plane + 1]);
    return cuts.slice(1).map((end, index) => [cuts[index], end]);
  });
  const boxes = xs.flatMap((x) =>
    ys.flatMap((y) => zs.map((z): Box => ({ from: [x[0], y[0], z[0]], to: [x[1], y[1], z[1]] }))),
  );
  return boxes.flatMap((box): Patch | [] => {
    const cells = cellsAround(setup, blocks, bounded, box.from);
    const [fluid, block] = [cells.filter((cell) => !cell.block), cells.find((cell) => cell.block)?.block];
    const inward = vector((axis) => Math.sign(fluid.reduce((total, { step }) => total + step[axis], 0)));
    const normals = AXES.filter((axis) => inward[axis] !== 0);
    if (normals.length === 0) return [];
    const met = normals
      .map((axis) => ({ axis, side: inward[axis] > 0 ? 0 : 1 }) as const)
      .filter(({ axis, side }) => box.from[axis] === side * (mesh.counts[axis] - 1));
    const surfaces = normals.map((axis): Patch['surfaces'][number] => {
      const side = met.find((own) => own.axis === axis)?.side;
      const face = { kind: 'wall', temperature: block?.temperature } as const;
      return { axis, boundary: side === undefined ? face : problem.boundaries[axis][side] };
    });
    return { box, inward, met, surfaces, onBody: Boolean(block), convex: 2 * fluid.length > 2 ** bounded.length };
  });
}

/** Whether a node has no fluid cell beside it; `undefined` if there are no bodies. */
export function buriedNodes(setup: Setup): ((point: Vector) => boolean) | undefined {
  const { problem, resolution } = setup;
  const { origin, unitLength } = problem.domain;
  const blocks = blocksOf(problem, resolution);
  if (blocks.length === 0) return undefined;
  return (point) => {
    const node = vector((axis) => Math.round(((point[axis] - origin[axis]) * resolution) / unitLength));
    return cellsAround(setup, blocks, [0, 1], node).every(({ block }) => block);
  };
}
