/** The native engine: kernels as vectorised C, compiled on first use and loaded through koffi. */
import type { Engine, Work, Workspace } from '../engine.js';
import { groupCount } from '../links.js';
import { cSource, emitC } from './emit.js';
import { findToolchain } from './toolchain.js';

const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
/** Links and spans hold signed 32-bit indices of doubles. */
const CAPACITY = 2 ** 31 * DOUBLE;
const [PAGE, HUGE_PAGE] = [2 ** 12, 2 ** 21];

/** On a grid that fits in the cache, prefetching only costs instructions. */
const PREFETCH = { aboveBytes: 2 ** 21, nodesAhead: 40 };

/** The fields of a Work in runtime.c. */
const WORK_FIELDS = 7;
/** A task's phase in runtime.c, if it waits for nothing. */
const AT_ONCE = -1;

/** Throws, with the cause, if there is no koffi or no working compiler. */
export async function nativeEngine(): Promise<Engine> {
  const { default: koffi } = await import('koffi').catch(() => {
    throw new Error('the optional package koffi is not installed, or does not load');
  });
  const toolchain = findToolchain();
  // A library is unloaded when its handle is collected, so the handles are kept.
  const libraries = new Map<string, ReturnType<typeof koffi.load>>();
  const libraryOf = (source: string): ReturnType<typeof koffi.load> => {
    const library = libraries.get(source) ?? toolchain.open(source, (path) => koffi.load(path));
    libraries.set(source, library);
    return library;
  };
  const runtime = libraryOf(cSource('runtime.c'));
  const preferHugePages = runtime.func('void prefer_huge_pages(void *, int64_t)');
  const runLanes = runtime.func('void run_lanes(void *, void *, void *, void *, int, int, int)');

  /** Aligned to a page, with a page to spare: the last vector of a span reads past its end. */
  function allocate(length: number): Float64Array {
    const bytes = length * DOUBLE;
    const unit = bytes < HUGE_PAGE ? PAGE : HUGE_PAGE;
    const buffer = new ArrayBuffer(bytes + unit + PAGE);
    const data = new Float64Array(buffer, unit - Number(koffi.address(buffer) % BigInt(unit)), length);
    if (unit === HUGE_PAGE) preferHugePages(data, bytes);
    return data;
  }

  function createWorkspace(length: number, threads: number): Workspace {
    const data = allocate(length);
    const ahead = data.byteLength > PREFETCH.aboveBytes ? PREFETCH.nodesAhead : 0;
    // Holding the tables keeps alive the memory that C knows only by address.
    const works: { entry: bigint; tables: readonly ArrayBufferView[] }[] = [];
    const register = (parts: number, entry: unknown, tables: readonly ArrayBufferView[]): Work => ({
      id: works.push({ entry: koffi.address(entry), tables }) - 1,
      parts,
    });
    return {
      engine: 'native',
      threads,
      data,
      bindLinks: (table) =>
        register(groupCount(table), runtime.symbol('apply_links'), [
          table.copies,
          table.runs,
          table.constants,
          table.addresses,
          table.weights,
          table.groups,
        ]),
      bind(program, { loads, stores }, spans) {
        const uniforms = new Float64Array(program.uniforms.length);
        const tables = [BigInt64Array.from([ahead, ...stores, ...loads], BigInt), uniforms, spans.slice()];
        return { uniforms, ...register(spans.length / 2, libraryOf(emitC(program)).symbol('run'), tables) };
      },
      schedule(lanes) {
        const pointers = new BigUint64Array(works.length * WORK_FIELDS);
        works.forEach(({ entry, tables }, id) => {
          pointers.set([entry, ...tables.map(({ buffer }) => koffi.address(buffer))], id * WORK_FIELDS);
        });
        const tasks = new Int32Array(
          lanes.flat().flatMap(({ work, from, to, phase = AT_ONCE }) => [work.id, from, to, phase]),
        );
        const starts = new Int32Array(lanes.length + 1);
        for (const [index, lane] of lanes.entries()) starts[index + 1] = starts[index] + lane.length;
        return (times) => runLanes(data, pointers, tasks, starts, lanes.length, threads, times);
      },
    };
  }
  return { name: 'native', capacity: CAPACITY, createWorkspace };
}
