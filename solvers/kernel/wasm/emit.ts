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
const get = (register: number): string => `local.get ${register + FIRST_REGISTER}`;
const set = (register: number): string => `local.set ${register + FIRST_REGISTER}`;

/**
 * Exports `run(span, spansEnd, uniforms)`, all byte addresses. Array addresses are compiled in as offsets from the
 * lowest of them, `base`, which the caller adds to each span's start.
 */
export function emitWasm({ instructions }: Program, addresses: Addresses, base: number): string {
  const offset = (address: number): string => `offset=${(address - base) * DOUBLE} align=8`;
  const line = (instruction: Instruction, register: number, lanes: 1 | 2): string => {
    if (!('operands' in instruction)) {
      if (instruction.op === 'uniform') return '';
      const opcode = lanes === 2 ? 'v128.load' : 'v128.load64_splat';
      return `local.get $at ${opcode} ${offset(addresses.loads[instruction.index])} ${set(register)}`;
    }
    const [a, b, then, otherwise] = instruction.operands.map(get);
    if (instruction.op === 'store') {
      const target = offset(addresses.stores[instruction.index]);
      return `local.get $at ${a} ${lanes === 2 ? 'v128.store' : 'f64x2.extract_lane 0 f64.store'} ${target}`;
    }
    if (instruction.op === 'ifLess') return `${then} ${otherwise} ${a} ${b} f64x2.lt v128.bitselect ${set(register)}`;
    return `${a} ${b ?? ''} f64x2.${OPCODES[instruction.op]} ${set(register)}`;
  };
  const body = (lanes: 1 | 2): string =>
    instructions.map((instruction, register) => line(instruction, register, lanes)).join('\n');
  // Constants come from memory too: V8 rebuilds a v128.const on every pass through a loop.
  const uniforms = instructions.flatMap((instruction, register) =>
    instruction.op === 'uniform'
      ? `local.get $uniforms v128.load64_splat offset=${instruction.index * DOUBLE} ${set(register)}`
      : [],
  );
  return `(module
(import "env" "memory" (memory 0))
(func (export "run") (param $span i32) (param $spansEnd i32) (param $uniforms i32)
(local $at i32) (local $left i32) (local ${'v128 '.repeat(instructions.length)})
${uniforms.join('\n')}
(block $done (loop $spans
  (br_if $done (i32.ge_u (local.get $span) (local.get $spansEnd)))
  (local.set $at (i32.shl (i32.load (local.get $span)) (i32.const 3)))
  (local.set $left (i32.load offset=4 (local.get $span)))
  (if (i32.ge_u (local.get $left) (i32.const 2)) (then (loop $pairs
${body(2)}
    (local.set $at (i32.add (local.get $at) (i32.const ${2 * DOUBLE})))
    (br_if $pairs (i32.ge_u (local.tee $left (i32.sub (local.get $left) (i32.const 2))) (i32.const 2))))))
  (if (local.get $left) (then
${body(1)}
  ))
  (local.set $span (i32.add (local.get $span) (i32.const 8)))
  (br $spans)))))`;
}
