/** The WebAssembly engine: nothing to install, and the same bits on every machine. */
import { createHash } from 'node:crypto';
import loadWabt from 'wabt';
import type { Engine, Work, Workspace } from '../engine.js';
import { CODES } from '../interpreter.js';
import type { Program } from '../kernel.js';
import { applyLinks, groupCount } from '../links.js';
import { emitWasm, type Placement } from './emit.js';

const PAGE = 65536;
/** Bytes of one span: its first node and its count. */
const SPAN = 8;
/** The most room kept after the arrays, for spans and uniforms. */
const TABLE_BYTES = 64 * 2 ** 20;
/** WebAssembly addresses 4 GiB. */
const CAPACITY = 2 ** 32 - TABLE_BYTES - PAGE;
const CACHED_MODULES = 256;

type Assembler = Awaited<ReturnType<typeof loadWabt>>;
const modules = new Map<string, WebAssembly.Module>();

/** All that the module's text depends on, at a small part of the cost of that text. */
function structureOf({ instructions }: Program, { loads, stores, base, pairs, single }: Placement): string {
  const words = [Number(pairs), Number(single)];
  for (const instruction of instructions) {
    if (instruction.op === 'uniform') words.push(-1, instruction.index);
    else if (instruction.op === 'load') words.push(-2, loads[instruction.index] - base);
    else if (instruction.op === 'store') words.push(-3, stores[instruction.index] - base);
    else words.push(CODES[instruction.op]);
    if ('operands' in instruction) for (const operand of instruction.operands) words.push(operand);
  }
  return createHash('sha256').update(new Int32Array(words)).digest('base64');
}

function compile(wabt: Assembler, program: Program, placement: Placement): WebAssembly.Module {
  const structure = structureOf(program, placement);
  let module = modules.get(structure);
  if (!module) {
    const parsed = wabt.parseWat('kernel.wat', emitWasm(program, placement), { simd: true });
    module = new WebAssembly.Module(parsed.toBinary({}).buffer as Uint8Array<ArrayBuffer>);
    parsed.destroy();
  }
  // A Map keeps the order of insertion, so its first key is the one longest unused.
  modules.delete(structure);
  modules.set(structure, module);
  if (modules.size > CACHED_MODULES) modules.delete(modules.keys().next().value as string);
  return module;
}

function wasmWorkspace(wabt: Assembler, length: number): Workspace {
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  const tableBytes = Math.min(TABLE_BYTES, bytes + 4 * PAGE);
  const memory = new WebAssembly.Memory({ initial: Math.ceil((bytes + tableBytes) / PAGE) });
  const data = new Float64Array(memory.buffer, 0, length);
  let free = bytes;
  const runners: ((from: number, to: number) => void)[] = [];
  const register = (parts: number, run: (typeof runners)[number]): Work => ({ id: runners.push(run) - 1, parts });
  return {
    engine: 'wasm',
    threads: 1,
    data,
    bindLinks: (table) => register(groupCount(table), (from, to) => applyLinks(data, table, from, to)),
    bind(program, addresses, spans) {
      const base = Math.min(...addresses.loads, ...addresses.stores);
      const counts = spans.filter((_, index) => index % 2 === 1);
      const [pairs, single] = [counts.some((count) => count > 1), counts.some((count) => count % 2 === 1)];
      const placement = { ...addresses, base, pairs, single };
      const uniforms = new Float64Array(memory.buffer, free, program.uniforms.length);
      const table = new Int32Array(memory.buffer, free + uniforms.byteLength, spans.length);
      table.set(spans.map((value, index) => (index % 2 === 0 ? value + base : value)));
      free += uniforms.byteLength + table.byteLength;
      const instance = new WebAssembly.Instance(compile(wabt, program, placement), { env: { memory } });
      const run = instance.exports.run as (span: number, spansEnd: number, uniforms: number) => void;
      const [first, at] = [table.byteOffset, uniforms.byteOffset];
      return { uniforms, ...register(spans.length / 2, (from, to) => run(first + SPAN * from, first + SPAN * to, at)) };
    },
    schedule(lanes) {
      const tasks = lanes.flat();
      return (times) => {
        for (let left = times; left > 0; left--) for (const { work, from, to } of tasks) runners[work.id](from, to);
      };
    },
  };
}

export async function wasmEngine(): Promise<Engine> {
  const wabt = await loadWabt();
  return { name: 'wasm', capacity: CAPACITY, createWorkspace: (length) => wasmWorkspace(wabt, length) };
}
