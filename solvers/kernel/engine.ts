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

export interface BoundProgram {
  /** The values of the program's uniforms; the caller fills them in. */
  readonly uniforms: Float64Array;
  run(): void;
}

/** A block of zeroed memory, and the means to run programs on it. */
export interface Workspace {
  readonly engine: string;
  readonly data: Float64Array;
  bind(program: Program, addresses: Addresses, spans: Spans): BoundProgram;
  bindLinks(table: LinkTable): () => void;
}

export interface EngineOptions {
  readonly engine: EngineChoice;
  readonly threads?: number;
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
