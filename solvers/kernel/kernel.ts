/** A kernel is a local update; lowering turns its graph into straight-line code that any engine can emit. */
import { type Expr, isOperation, type Operator, type Slot } from './expression.js';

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

function keyOf(expr: Expr, operands: readonly number[]): string {
  if (typeof expr === 'number') return `#${expr}`;
  if (expr.op === 'load') return slotKey(expr);
  if (expr.op === 'parameter') return `$${expr.name}`;
  if (operands.length !== 2) return `${expr.op} ${operands}`;
  const swapped = (expr.op === 'add' || expr.op === 'multiply') && operands[1] < operands[0];
  return `${expr.op} ${operands[swapped ? 1 : 0]},${operands[swapped ? 0 : 1]}`;
}

/** Shares common subexpressions, however they were built. */
export function share(roots: readonly Expr[]): Graph {
  const nodes: Graph['nodes'][number][] = [];
  const byIdentity = new Map<Expr, number>();
  const byKey = new Map<string, number>();
  const visit = (expr: Expr): number => {
    const seen = byIdentity.get(expr);
    if (seen !== undefined) return seen;
    const operands = isOperation(expr) ? expr.operands.map(visit) : [];
    const key = keyOf(expr, operands);
    let id = byKey.get(key);
    if (id === undefined) {
      const varying =
        (typeof expr === 'object' && expr.op === 'load') || operands.some((operand) => nodes[operand].varying);
      id = nodes.push({ expr, operands, varying }) - 1;
      byKey.set(key, id);
    }
    byIdentity.set(expr, id);
    return id;
  };
  return { roots: roots.map(visit), nodes };
}

/** Computes each value just before its first use and stores it at once, which keeps few registers live. */
export function lower(kernel: Kernel): Program {
  const { nodes, roots } = share(kernel.map((write) => write.value));
  const uniforms: Expr[] = [];
  const loads: Slot[] = [];
  const instructions: Instruction[] = [];
  const registers = new Map<number, number>();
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
    const register = registers.get(id) ?? instructions.push(instructionFor(nodes[id])) - 1;
    registers.set(id, register);
    return register;
  }

  kernel.forEach((write, index) => {
    const value = emit(roots[index]);
    for (const id of loadsOfArray.get(write.array) ?? []) emit(id);
    instructions.push({ op: 'store', index, operands: [value] });
  });
  return { uniforms, loads, stores: kernel.map(({ array, offset }) => ({ array, offset })), instructions };
}
