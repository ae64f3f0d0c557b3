/** What an engine must offer, and the choice between engines. */
import type { Spans } from './grid.js';
import type { Program } from './kernel.js';
import type { LinkTable } from './links.js';

export const ENGINES = ['auto', 'wasm', 'native'] as const;
export type EngineChoice = (typeof ENGINES)[number];

/** Where a program's loads and stores lie: a node's index is added to each. */
export interface Addresses {
  readonly loads: readonly number[];
  readonly stores: readonly number[];
}

/** A program or a table of links, tied to a workspace. Its parts, spans or groups of links, may run in any order. */
export interface Work {
  /** Its number in the workspace. */
  readonly id: number;
  readonly parts: number;
}

export interface BoundProgram extends Work {
  /** The values of the program's uniforms; the caller fills them in. */
  readonly uniforms: Float64Array;
}

/** Some parts of a Work: `from` is included, `to` is not. */
export interface Task {
  readonly work: Work;
  readonly from: number;
  readonly to: number;
  /** Never falls along a lane. The task waits until every earlier lane has passed this phase. Absent: it waits for none. */
  readonly phase?: number;
}

/** Tasks in order. Lanes run one after another, or on several threads at once as far as their phases allow. */
export type Lane = readonly Task[];

/** A block of zeroed memory, and the means to run programs on it. */
export interface Workspace {
  readonly engine: string;
  /** How many lanes it runs at once. */
  readonly threads: number;
  readonly data: Float64Array;
  bind(program: Program, addresses: Addresses, spans: Spans): BoundProgram;
  bindLinks(table: LinkTable): Work;
  /** Returns a function that runs all the lanes, `times` times over. */
  schedule(lanes: readonly Lane[]): (times: number) => void;
}

export interface EngineOptions {
  readonly engine: EngineChoice;
  /** Only the native engine uses more than one. */
  readonly threads?: number;
  /** The cache for which tiles of several time steps are cut. A grid that fits in it is not tiled. */
  readonly cacheBytes?: number;
}

export interface Engine {
  readonly name: Exclude<EngineChoice, 'auto'>;
  /** The most bytes of arrays that it can address. */
  readonly capacity: number;
  createWorkspace(length: number, threads: number): Workspace;
}

let wasm: Promise<Engine> | undefined;
let native: Promise<Engine> | undefined;

/** `auto` is the native engine where that works. `native` rejects, with the cause, where it does not. */
export function engineOf(choice: EngineChoice): Promise<Engine> {
  if (choice === 'wasm') {
    wasm ??= import('./wasm/workspace.js').then(({ wasmEngine }) => wasmEngine());
    return wasm;
  }
  native ??= import('./native/workspace.js').then(({ nativeEngine }) => nativeEngine());
  return choice === 'native' ? native : native.catch(() => engineOf('wasm'));
}

export const capacityOf = async (choice: EngineChoice): Promise<number> => (await engineOf(choice)).capacity;

export async function createWorkspace(length: number, { engine, threads = 1 }: EngineOptions): Promise<Workspace> {
  const { name, capacity, createWorkspace: create } = await engineOf(engine);
  const [needed, most] = [length * Float64Array.BYTES_PER_ELEMENT, capacity].map((bytes) => bytes / 2 ** 30);
  if (needed > most)
    throw new RangeError(`the grid needs ${needed.toFixed(1)} GiB; the ${name} engine addresses ${most.toFixed(1)}`);
  return create(length, threads);
}
