/** Moves every bit along its link. Each site gathers its bits from its neighbours, two sites to a 32-bit word. */

import { wrap } from '../kernel/halo.js';
import { type Channel, DIRECTIONS } from './gas.js';
import { type Lattice, neighbourOf, REACH } from './lattice.js';

/** What moves at one speed: for each direction its bits, and for each row and direction the byte at which they start. */
interface Sweep {
  readonly masks: Int32Array;
  readonly sources: Int32Array;
}

/** `to` takes the `kept` bits of `base`, and the sweep's bits of `from`. Unrolled, with `| 0` to keep V8 in 32-bit integers. */
function gather(
  lattice: Lattice,
  { masks, sources }: Sweep,
  from: DataView,
  to: DataView,
  base: DataView,
  kept: number,
): void {
  const { rows, columns, stride } = lattice;
  const m0 = masks[0];
  const m1 = masks[1];
  const m2 = masks[2];
  const m3 = masks[3];
  const m4 = masks[4];
  const m5 = masks[5];
  const keep = kept | 0;
  const bytes = (2 * columns) | 0;
  for (let row = 0; row < rows; row++) {
    const start = 2 * (row * stride + REACH);
    const s0 = sources[6 * row];
    const s1 = sources[6 * row + 1];
    const s2 = sources[6 * row + 2];
    const s3 = sources[6 * row + 3];
    const s4 = sources[6 * row + 4];
    const s5 = sources[6 * row + 5];
    for (let byte = 0; byte < bytes; byte += 4) {
      const word =
        (base.getInt32((start + byte) | 0, true) & keep) |
        (from.getInt32((s0 + byte) | 0, true) & m0) |
        (from.getInt32((s1 + byte) | 0, true) & m1) |
        (from.getInt32((s2 + byte) | 0, true) & m2) |
        (from.getInt32((s3 + byte) | 0, true) & m3) |
        (from.getInt32((s4 + byte) | 0, true) & m4) |
        (from.getInt32((s5 + byte) | 0, true) & m5);
      to.setInt32((start + byte) | 0, word, true);
    }
  }
}

export function streaming(
  lattice: Lattice,
  channels: readonly Channel[],
  from: Uint16Array,
  to: Uint16Array,
): () => void {
  const { rows, columns, stride } = lattice;
  const maskOf = (speed: number, direction: number): number =>
    channels.reduce(
      (mask, channel, bit) =>
        channel.speed === speed && channel.direction === direction ? mask | (0x10001 << bit) : mask,
      0,
    );
  const [slow, fast] = [1, 2].map(
    (speed): Sweep => ({
      masks: Int32Array.from(DIRECTIONS, (direction) => maskOf(speed, direction)),
      sources: Int32Array.from({ length: 6 * rows }, (_, entry) => {
        const [row, column] = neighbourOf(Math.floor(entry / 6), 0, entry % 6, -speed);
        return 2 * (wrap(row, rows) * stride + REACH + column);
      }),
    }),
  );
  const [source, target, atRest] = [new DataView(from.buffer), new DataView(to.buffer), maskOf(0, 0)];
  return () => {
    for (let first = REACH; first < from.length; first += stride) {
      for (let depth = 0; depth < REACH; depth++) {
        from[first - 1 - depth] = from[first + columns - 1 - depth];
        from[first + columns + depth] = from[first + depth];
      }
    }
    gather(lattice, slow, source, target, source, atRest);
    if (fast.masks[0]) gather(lattice, fast, source, target, target, -1);
  };
}
