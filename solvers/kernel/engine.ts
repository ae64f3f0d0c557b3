/** What an engine must offer, and the choice between engines. */
import type { Spans } from './grid.js';
import type { Program } from './kernel.js';
import type { LinkTable } from './links.js';

export const ENGINES = ['auto', 'wasm'] as const;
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

/** The most bytes of arrays that an engine can address. */
export async function capacityOf(_choice: EngineChoice): Promise<number> {
  return (await import('./wasm/workspace.js')).CAPACITY;
}

export async function createWorkspace(length: number, _options: EngineOptions): Promise<Workspace> {
  return (await import('./wasm/workspace.js')).wasmWorkspace(length);
}
