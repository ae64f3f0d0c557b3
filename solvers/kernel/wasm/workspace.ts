/** The WebAssembly engine: nothing to install, and the same bits on every machine. */
import loadWabt from 'wabt';
import type { Engine, Work, Workspace } from '../engine.js';
import { applyLinks, groupCount } from '../links.js';
import { emitWasm } from './emit.js';

const PAGE = 65536;
/** Bytes of one span: its first node and its count. */
const SPAN = 8;
/** The most room kept after the arrays, for spans and uniforms. */
const TABLE_BYTES = 64 * 2 ** 20;
/** WebAssembly addresses 4 GiB. */
const CAPACITY = 2 ** 32 - TABLE_BYTES - PAGE;
const CACHED_MODULES = 64;

type Assembler = Awaited<ReturnType<typeof loadWabt>>;
const modules = new Map<string, WebAssembly.Module>();

function compile(wabt: Assembler, text: string): WebAssembly.Module {
  let module = modules.get(text);
  if (!module) {
    const parsed = wabt.parseWat('kernel.wat', text, { simd: true });
    module = new WebAssembly.Module(parsed.toBinary({}).buffer as Uint8Array<ArrayBuffer>);
    parsed.destroy();
    if (modules.size >= CACHED_MODULES) modules.clear();
    modules.set(text, module);
  }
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
      const uniforms = new Float64Array(memory.buffer, free, program.uniforms.length);
      const table = new Int32Array(memory.buffer, free + uniforms.byteLength, spans.length);
      table.set(spans.map((value, index) => (index % 2 === 0 ? value + base : value)));
      free += uniforms.byteLength + table.byteLength;
      const instance = new WebAssembly.Instance(compile(wabt, emitWasm(program, addresses, base)), { env: { memory } });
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
