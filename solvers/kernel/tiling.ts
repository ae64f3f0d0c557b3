/**
 * Several time steps in one trip through the cache, by sparse tiling. Rows are dealt to tiles by strip and plane.
 * A part of a later pass then joins the highest strip and the highest plane of anything earlier that touched its
 * cells. So whatever conflicts keeps its order, for any stencil, body or boundary, and the result keeps its bits.
 * Tiles that are not ordered in both indices share no cell: a strip is a lane for one thread, and a plane a phase.
 */
import type { Lane, Task } from './engine.js';
import type { Pass, Rows } from './footprint.js';

export interface TileShape {
  /** Rows of a plane in each strip. */
  readonly width: number;
  /** Planes in each phase. */
  readonly thickness: number;
  /** Rounds of the passes that a strip takes at once. */
  readonly rounds: number;
  /** Times that the strips follow each other through the grid: more than 1 gives threads lanes enough. */
  readonly waves: number;
}

export function tile(passes: readonly Pass[], rows: Rows, { width, thickness, rounds, waves }: TileShape): Lane[] {
  const strips = Math.ceil(rows.perPlane / width);
  const footprints = passes.map(rows.footprintOf);
  const [lastLane, lastPhase] = [new Int32Array(rows.cells), new Int32Array(rows.cells)];
  const tiles = Array.from({ length: strips * waves }, () =>
    Array.from({ length: Math.ceil(rows.planes / thickness) }, (): Task[] => []),
  );

  function place(pass: Pass, { starts, cells }: (typeof footprints)[number], firstLane: number): void {
    const { work } = pass;
    const [lanes, phases] = [new Int32Array(work.parts), new Int32Array(work.parts)];
    for (let part = 0; part < work.parts; part++) {
      const row = 'spans' in pass ? rows.rowOf(pass.spans[2 * part]) : 0;
      let lane = firstLane + Math.floor((row % rows.perPlane) / width);
      let phase = Math.floor(row / rows.perPlane / thickness);
      for (let at = starts[part]; at < starts[part + 1]; at++) {
        lane = Math.max(lane, lastLane[cells[at]]);
        phase = Math.max(phase, lastPhase[cells[at]]);
      }
      lanes[part] = lane;
      phases[part] = phase;
    }
    // Only now, since the parts of one pass never wait for each other.
    for (let part = 0, from = 0; part < work.parts; part++) {
      const [lane, phase] = [lanes[part], phases[part]];
      for (let at = starts[part]; at < starts[part + 1]; at++) {
        lastLane[cells[at]] = Math.max(lane, lastLane[cells[at]]);
        lastPhase[cells[at]] = Math.max(phase, lastPhase[cells[at]]);
      }
      if (lanes[part + 1] === lane && phases[part + 1] === phase) continue;
      tiles[lane][phase].push({ work, from, to: part + 1, phase });
      from = part + 1;
    }
  }

  for (let round = 0; round < rounds * waves; round++) {
    for (const [index, pass] of passes.entries()) place(pass, footprints[index], strips * Math.floor(round / rounds));
  }
  return tiles.map((lane) => lane.flat());
}
