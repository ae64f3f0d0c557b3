/** The native engine: kernels as vectorised C, compiled on first use and loaded through koffi. */
import type { Engine, Workspace } from '../engine.js';
import { cSource, emitC } from './emit.js';
import { findToolchain } from './toolchain.js';

const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
/** Links and spans hold signed 32-bit indices of doubles. */
const CAPACITY = 2 ** 31 * DOUBLE;
const [PAGE, HUGE_PAGE] = [2 ** 12, 2 ** 21];

type Call = (...parameters: unknown[]) => void;

/** Throws, with the cause, if there is no koffi or no working compiler. */
export async function nativeEngine(): Promise<Engine> {
  const { default: koffi } = await import('koffi').catch(() => {
    throw new Error('the optional package koffi is not installed, or does not load');
  });
  const toolchain = findToolchain();
  const runtime = toolchain.open(cSource('runtime.c'), (path) => koffi.load(path));
  const preferHugePages = runtime.func('void prefer_huge_pages(void *, int64_t)');
  const applyLinks = runtime.func('void apply_links(void *, void *, int, void *, int, void *)');
  const kernels = new Map<string, Call>();

  /** Aligned to a page, with a page to spare: the last vector of a span reads past its end. */
  function allocate(length: number): Float64Array {
    const bytes = length * DOUBLE;
    const unit = bytes < HUGE_PAGE ? PAGE : HUGE_PAGE;
    const buffer = new ArrayBuffer(bytes + unit + PAGE);
    const data = new Float64Array(buffer, unit - Number(koffi.address(buffer) % BigInt(unit)), length);
    if (unit === HUGE_PAGE) preferHugePages(data, bytes);
    return data;
  }

  function createWorkspace(length: number): Workspace {
    const data = allocate(length);
    return {
      engine: 'native',
      data,
      bindLinks:
        ({ copies, addresses, weights }) =>
        () =>
          applyLinks(data, copies, copies.length, addresses, addresses.length, weights),
      bind(program, { loads, stores }, spans) {
        const source = emitC(program);
        const kernel: Call =
          kernels.get(source) ??
          toolchain.open(source, (path) => koffi.load(path)).func('void run(void *, void *, void *, void *, void *)');
        kernels.set(source, kernel);
        const addresses = BigInt64Array.from([...stores, ...loads], BigInt);
        const uniforms = new Float64Array(program.uniforms.length);
        const table = Int32Array.from([...spans, 0]);
        const end = table.subarray(spans.length);
        return { uniforms, run: () => kernel(data, addresses, uniforms, table, end) };
      },
    };
  }
  return { name: 'native', capacity: CAPACITY, createWorkspace };
}
