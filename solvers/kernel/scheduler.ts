/** Decides how passes are cut up among threads and tiles. No choice made here changes a result. */
import type { Lane, Workspace } from './engine.js';
import { type Pass, type Rows, rowsOf } from './footprint.js';
import type { Grid } from './grid.js';
import { type TileShape, tile } from './tiling.js';

export interface Scheduler {
  /** A function that runs the pass once. */
  pass(pass: Pass): () => void;
  repeat(passes: readonly (() => void)[]): (times: number) => void;
}

/** About one core's own cache. The speed depends little on it, so it is not asked of the machine. */
const CACHE_BYTES = 1.5 * 2 ** 20;
/** How much of the cache one sweep of a tile covers: it touches three planes. The least repays the call. */
const [SHARE_OF_A_SWEEP, LEAST_SHARE_OF_A_SWEEP] = [1 / 4, 1 / 32];
const NARROWEST_STRIP = 4;
/** A grid of more caches than this comes from main memory, which repays deep tiles that spill to the shared cache. */
const LARGE_GRID = 16;
/** Rounds in one tile. `inAll` pairs of streaming steps lie between two checks for divergence. */
const ROUNDS = { small: 4, large: 8, inAll: 16 };
/** Starting a thread costs about as much as reading and writing this many values. */
const VALUES_WORTH_A_THREAD = 2 ** 18;

function valuesMoved(pass: Pass): number {
  if ('table' in pass) {
    const { copies, runs, addresses } = pass.table;
    return runs.reduce(
      (total, value, index) => total + (index % 3 === 2 ? 2 * value : 0),
      copies.length + addresses.length,
    );
  }
  const nodes = pass.spans.reduce((total, value, index) => total + (index % 2) * value, 0);
  return nodes * (pass.addresses.loads.length + pass.addresses.stores.length);
}

/** The pass, in equal shares for as many threads as it repays. */
function share(pass: Pass, threads: number): Lane[] {
  const { work } = pass;
  const count = threads > 1 ? Math.max(1, Math.min(threads, Math.floor(valuesMoved(pass) / VALUES_WORTH_A_THREAD))) : 1;
  const boundary = (lane: number): number => Math.round((lane * work.parts) / count);
  return Array.from({ length: count }, (_, lane) => [{ work, from: boundary(lane), to: boundary(lane + 1) }]);
}

/** Each sweep of a tile finds in the cache what the sweep before it left there; memory is visited once for all. */
function shapeFor({ bytes, perPlane, planes }: Rows, threads: number, cacheBytes: number): TileShape {
  const strips = Math.ceil(perPlane / Math.max(NARROWEST_STRIP, Math.round((SHARE_OF_A_SWEEP * cacheBytes) / bytes)));
  const width = Math.ceil(perPlane / strips);
  const thickness = Math.ceil((LEAST_SHARE_OF_A_SWEEP * cacheBytes) / (width * bytes));
  const waves = strips >= 2 * threads - 1 ? 1 : Math.min(ROUNDS.inAll, 2 ** Math.ceil(Math.log2(threads)));
  const rounds = bytes * perPlane * planes > LARGE_GRID * cacheBytes ? ROUNDS.large : ROUNDS.small;
  return { width, thickness, waves, rounds: Math.min(rounds, ROUNDS.inAll / waves) };
}

export function scheduler(workspace: Workspace, grid: Grid, cacheBytes = CACHE_BYTES): Scheduler {
  const { data, threads, schedule } = workspace;
  const known = new WeakMap<() => void, Pass>();

  function repeat(calls: readonly (() => void)[]): (times: number) => void {
    const inTurn = (times: number): void => {
      for (let left = times; left > 0; left--) for (const call of calls) call();
    };
    const passes = calls.flatMap((call) => known.get(call) ?? []);
    if (passes.length < calls.length) return inTurn;
    const rows = rowsOf(grid, data.length / grid.length);
    if (!rows || data.byteLength <= cacheBytes)
      return schedule([passes.map(({ work }) => ({ work, from: 0, to: work.parts }))]);

    const shape = shapeFor(rows, threads, cacheBytes);
    const rounds = shape.rounds * shape.waves;
    let tiled: ((times: number) => void) | undefined;
    return (times) => {
      if (times >= rounds) {
        tiled ??= schedule(tile(passes, rows, shape));
        tiled(Math.floor(times / rounds));
      }
      inTurn(times % rounds);
    };
  }

  return {
    repeat,
    pass(pass): () => void {
      const lanes = workspace.schedule(share(pass, threads));
      const run = (): void => lanes(1);
      known.set(run, pass);
      return run;
    },
  };
}
