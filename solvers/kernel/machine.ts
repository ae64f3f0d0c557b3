/** Named arrays on a grid, and kernels compiled to run on them. This is all that a solver sees of an engine. */
import type { Vector } from '../../references/problem.js';
import { createWorkspace, type EngineOptions } from './engine.js';
import { evaluator, sweeper } from './evaluator.js';
import type { Expr, Slot } from './expression.js';
import { displacement, type Grid, indexOf, nodeCount, type Spans, spansOf } from './grid.js';
import { type Kernel, lower, type Parameters } from './kernel.js';
import type { LinkList } from './links.js';
import { scheduler } from './scheduler.js';

export interface CompiledKernel {
  run(): void;
  /** Replaces the parameters. Cheap enough for every step. */
  set(parameters: Parameters): void;
}

export interface Machine {
  readonly engine: string;
  readonly grid: Grid;
  /** All arrays, zero at first. */
  readonly data: Float64Array;
  /** The place in `data` of a slot seen from a node. */
  address(slot: Slot | string, node: Vector): number;
  /** By default the kernel runs on every node of the domain. */
  compile(kernel: Kernel, parameters: Parameters, spans?: Spans): CompiledKernel;
  compileLinks(links: LinkList): () => void;
  /**
   * Returns a function that calls the passes in turn, `times` times over. If all are this machine's own (a kernel's
   * `run`, or compiled links), several rounds go through the cache together; the result is the same to the bit.
   */
  repeat(passes: readonly (() => void)[]): (times: number) => void;
  /** Returns a function that evaluates the expressions at every node, in the order of a Snapshot's points. */
  sampler(outputs: readonly Expr[]): (parameters: Parameters) => Float64Array[];
  /** Whether the array lies strictly between the bounds at every node of the spans. NaN does not. */
  within(array: string, low: number, high: number, spans?: Spans): boolean;
}

export function bytesOf(grid: Grid, arrays: number): number {
  return grid.length * arrays * Float64Array.BYTES_PER_ELEMENT;
}

export async function createMachine(grid: Grid, arrays: readonly string[], options: EngineOptions): Promise<Machine> {
  const workspace = await createWorkspace(grid.length * arrays.length, options);
  const { data } = workspace;
  const starts = new Map(arrays.map((name, index) => [name, index * grid.length]));
  const domain = spansOf(grid);
  const { pass, repeat } = scheduler(workspace, grid, options.cacheBytes);

  const startOf = (array: string): number => {
    const start = starts.get(array);
    if (start === undefined) throw new RangeError(`the machine has no array "${array}"`);
    return start;
  };
  const relative = ({ array, offset }: Slot): number => startOf(array) + displacement(grid, offset);

  return {
    engine: workspace.engine,
    grid,
    data,
    address: (slot, node) => (typeof slot === 'string' ? startOf(slot) : relative(slot)) + indexOf(grid, node),
    repeat,

    compileLinks(links): () => void {
      const table = links.table();
      return pass({ work: workspace.bindLinks(table), table });
    },

    compile(kernel, parameters, spans = domain): CompiledKernel {
      const program = lower(kernel);
      const addresses = { loads: program.loads.map(relative), stores: program.stores.map(relative) };
      const bound = workspace.bind(program, addresses, spans);
      const uniforms = evaluator(program.uniforms);
      const set = (values: Parameters): void => uniforms.evaluate([], values, bound.uniforms);
      set(parameters);
      return { run: pass({ work: bound, addresses, spans }), set };
    },

    sampler(outputs): (parameters: Parameters) => Float64Array[] {
      const { inputs, sweep } = sweeper(outputs);
      const sources = inputs.map(relative);
      return (parameters) => {
        const columns = outputs.map(() => new Float64Array(nodeCount(grid)));
        for (let span = 0, point = 0; span < domain.length; point += domain[span + 1], span += 2)
          sweep(data, sources, domain[span], domain[span + 1], parameters, columns, point);
        return columns;
      };
    },

    within(array, low, high, spans = domain): boolean {
      const start = startOf(array);
      for (let span = 0; span < spans.length; span += 2) {
        for (let at = start + spans[span], end = at + spans[span + 1]; at < end; at++) {
          if (!(data[at] > low && data[at] < high)) return false;
        }
      }
      return true;
    },
  };
}
