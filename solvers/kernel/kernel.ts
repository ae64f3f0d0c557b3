/** A kernel is a local update; lowering turns its graph into straight-line code that any engine can emit. */
import {
  type Expr,
  isOperation,
  type Load,
  type Operation,
  type Operator,
  type Parameter,
  type Slot,
} from './expression.js';

export interface Write extends Slot {
  readonly value: Expr;
}

/**
 * What happens at one node. All its loads see the values from before its writes. Nodes run in any order and several
 * at once, so no node may write what another reads or writes.
 */
export type Kernel = readonly Write[];

export type Parameters = Readonly<Record<string, number>>;

/** The result of instruction k is register k. */
export type Instruction =
  | { readonly op: 'uniform' | 'load'; readonly index: number }
  | { readonly op: 'store'; readonly index: number; readonly operands: readonly [number] }
  | { readonly op: Operator; readonly operands: readonly number[] };

export interface Program {
  /** What is the same at every node: constants, and whatever follows from parameters alone. Computed outside the loop. */
  readonly uniforms: readonly Expr[];
  readonly loads: readonly Slot[];
  readonly stores: readonly Slot[];
  readonly instructions: readonly Instruction[];
}

/** Each distinct subexpression once, operands first. */
export interface Graph {
  readonly nodes: readonly { readonly expr: Expr; readonly operands: readonly number[]; readonly varying: boolean }[];
  readonly roots: readonly number[];
}

export const slotKey = ({ array, offset }: Slot): string => `${array}@${offset.join()}`;

const NO_OPERANDS: readonly number[] = [];

function isSameOperation({ expr, operands: known }: Graph['nodes'][number], op: Operator, operands: number[]): boolean {
  if ((expr as Operation).op !== op) return false;
  if ((op === 'add' || op === 'multiply') && known[0] === operands[1] && known[1] === operands[0]) return true;
  for (let index = 0; index < operands.length; index++) if (known[index] !== operands[index]) return false;
  return true;
}

/** Shares common subexpressions, however they were built. */
export function share(roots: readonly Expr[]): Graph {
  const nodes: Graph['nodes'][number][] = [];
  const known = new Map<Expr | string, number>();
  // Operations with the same newest operand form a short chain, so that finding a twin needs no key.
  const [lastUser, earlierUser]: number[][] = [[], []];
  const append = (expr: Expr, operands: readonly number[], varying: boolean, earlier = -1): number => {
    lastUser.push(-1);
    earlierUser.push(earlier);
    return nodes.push({ expr, operands, varying }) - 1;
  };
  function visitLeaf(expr: Load | Parameter): number {
    const key = expr.op === 'load' ? slotKey(expr) : `$${expr.name}`;
    const id = known.get(key) ?? append(expr, NO_OPERANDS, expr.op === 'load');
    known.set(key, id);
    return id;
  }
  function visitOperation(expr: Operation): number {
    const operands = expr.operands.map(visit);
    let newest = 0;
    let varying = false;
    for (const operand of operands) {
      newest = Math.max(newest, operand);
      varying ||= nodes[operand].varying;
    }
    for (let id = lastUser[newest]; id >= 0; id = earlierUser[id])
      if (isSameOperation(nodes[id], expr.op, operands)) return id;
    lastUser[newest] = append(expr, operands, varying, lastUser[newest]);
    return lastUser[newest];
  }
  function visit(expr: Expr): number {
    let id = known.get(expr);
    if (id !== undefined) return id;
    if (typeof expr === 'number') id = append(expr, NO_OPERANDS, false);
    else id = isOperation(expr) ? visitOperation(expr) : visitLeaf(expr);
    known.set(expr, id);
    return id;
  }
  return { roots: roots.map(visit), nodes };
}

/** Computes each value just before its first use and stores it at once, which keeps few registers live. */
export function lower(kernel: Kernel): Program {
  const { nodes, roots } = share(kernel.map((write) => write.value));
  const uniforms: Expr[] = [];
  const loads: Slot[] = [];
  const instructions: Instruction[] = [];
  const registers = new Int32Array(nodes.length).fill(-1);
  const loadsOfArray = new Map<string, number[]>();
  nodes.forEach(({ expr }, id) => {
    if (typeof expr === 'object' && expr.op === 'load')
      loadsOfArray.set(expr.array, [...(loadsOfArray.get(expr.array) ?? []), id]);
  });

  const instructionFor = ({ expr, operands, varying }: Graph['nodes'][number]): Instruction => {
    if (!varying) return { op: 'uniform', index: uniforms.push(expr) - 1 };
    if (isOperation(expr)) return { op: expr.op, operands: operands.map(emit) };
    return { op: 'load', index: loads.push(expr as Slot) - 1 };
  };
  function emit(id: number): number {
    if (registers[id] < 0) registers[id] = instructions.push(instructionFor(nodes[id])) - 1;
    return registers[id];
  }

  kernel.forEach((write, index) => {
    const value = emit(roots[index]);
    for (const id of loadsOfArray.get(write.array) ?? []) emit(id);
    loadsOfArray.delete(write.array);
    instructions.push({ op: 'store', index, operands: [value] });
  });
  return { uniforms, loads, stores: kernel.map(({ array, offset }) => ({ array, offset })), instructions };
}
