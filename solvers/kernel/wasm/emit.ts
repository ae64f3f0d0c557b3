/** A program as WebAssembly text: a loop over spans that updates two nodes at a time (f64x2). */
import type { Addresses } from '../engine.js';
import type { Operator } from '../expression.js';
import type { Instruction, Program } from '../kernel.js';

const DOUBLE = 8;

/** `pmin` and `pmax` are the forms with one comparison, as in the expression graph. */
const OPCODES: Readonly<Record<Exclude<Operator, 'ifLess'>, string>> = {
  add: 'add',
  subtract: 'sub',
  multiply: 'mul',
  divide: 'div',
  negate: 'neg',
  sqrt: 'sqrt',
  abs: 'abs',
  min: 'pmin',
  max: 'pmax',
};

/** The function's three arguments and two counters come before the registers. */
const FIRST_REGISTER = 5;

/** Where a program runs. Addresses are compiled in as offsets from `base`, which the caller adds to each span's start. */
export interface Placement extends Addresses {
  readonly base: number;
  /** Whether any span holds a pair of nodes, and whether any has one left over. Each needs a copy of the program. */
  readonly pairs: boolean;
  readonly single: boolean;
}

function countUses(instructions: readonly Instruction[]): Int32Array {
  const uses = new Int32Array(instructions.length);
  for (const instruction of instructions)
    if ('operands' in instruction) for (const operand of instruction.operands) uses[operand]++;
  return uses;
}

/** Exports `run(span, spansEnd, uniforms)`, all byte addresses. */
export function emitWasm({ instructions }: Program, { loads, stores, base, pairs, single }: Placement): string {
  const offset = (address: number): string => `offset=${(address - base) * DOUBLE} align=8`;
  const uses = countUses(instructions);
  /** The text that puts each value on the stack. */
  const values: string[] = [];
  let [uniforms, twoLanes, oneLane, locals] = ['', '', '', 0];
  const keep = (register: number): string => {
    const local = FIRST_REGISTER + locals++;
    values[register] = `local.get ${local}`;
    return `local.set ${local}\n`;
  };
  instructions.forEach((instruction, register) => {
    if (instruction.op === 'uniform') {
      // Constants come from memory too: V8 rebuilds a v128.const on every pass through a loop.
      uniforms += `local.get $uniforms v128.load64_splat offset=${instruction.index * DOUBLE} ${keep(register)}`;
    } else if (!('operands' in instruction)) {
      const rest = `${offset(loads[instruction.index])} ${keep(register)}`;
      twoLanes += `local.get $at v128.load ${rest}`;
      oneLane += `local.get $at v128.load64_splat ${rest}`;
    } else if (instruction.op === 'store') {
      const [value, target] = [values[instruction.operands[0]], offset(stores[instruction.index])];
      twoLanes += `local.get $at ${value} v128.store ${target}\n`;
      oneLane += `local.get $at ${value} f64x2.extract_lane 0 f64.store ${target}\n`;
    } else {
      const [a, b = '', then, otherwise] = instruction.operands.map((operand) => values[operand]);
      values[register] =
        instruction.op === 'ifLess'
          ? `${then} ${otherwise} ${a} ${b} f64x2.lt v128.bitselect`
          : `${a} ${b} f64x2.${OPCODES[instruction.op]}`;
      // A value with one use is computed there, on the stack, which halves the time to assemble and compile.
      if (uses[register] === 1) return;
      const line = `${values[register]} ${keep(register)}`;
      twoLanes += line;
      oneLane += line;
    }
  });
  return `(module
(import "env" "memory" (memory 0))
(func (export "run") (param $span i32) (param $spansEnd i32) (param $uniforms i32)
(local $at i32) (local $left i32) (local ${'v128 '.repeat(locals)})
${uniforms}
(block $done (loop $spans
  (br_if $done (i32.ge_u (local.get $span) (local.get $spansEnd)))
  (local.set $at (i32.shl (i32.load (local.get $span)) (i32.const 3)))
  (local.set $left (i32.load offset=4 (local.get $span)))
  (if (i32.ge_u (local.get $left) (i32.const 2)) (then (loop $pairs
${pairs ? twoLanes : 'unreachable'}
    (local.set $at (i32.add (local.get $at) (i32.const ${2 * DOUBLE})))
    (br_if $pairs (i32.ge_u (local.tee $left (i32.sub (local.get $left) (i32.const 2))) (i32.const 2))))))
  (if (local.get $left) (then
${single ? oneLane : 'unreachable'}
  ))
  (local.set $span (i32.add (local.get $span) (i32.const 8)))
  (br $spans)))))`;
}
