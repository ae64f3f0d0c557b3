/** Moves every bit along its link. Each site gathers its bits from its neighbours, two sites to a 32-bit word. */
import { type Channel, DIRECTIONS } from './gas.js';
import { type Lattice, neighbourOf, REACH, wrapped } from './lattice.js';

/** What moves at one speed: for each direction its bits, and for each row and direction the byte at which they start. */
interface Sweep {
  readonly masks: Int32Array;
  readonly sources: Int32Array;
}

/** `to` takes the `kept` bits of `base`, and the sweep's bits of `from`. */
function gather(
  lattice: Lattice,
  { masks, sources }: Sweep,
  from: DataView,
  to: DataView,
  base: DataView,
  kept: number,
): void {
  const { rows, columns, stride } = lattice;
  const [m0, m1, m2, m3, m4, m5] = masks;
  for (let row = 0; row < rows; row++) {
    const start = 2 * (row * stride + REACH);
    const s0 = sources[6 * row];
    const s1 = sources[6 * row + 1];
    const s2 = sources[6 * row + 2];
    const s3 = sources[6 * row + 3];
    const s4 = sources[6 * row + 4];
    const s5 = sources[6 * row + 5];
    for (let byte = 0; byte < 2 * columns; byte += 4) {
      const word =
        (base.getInt32(start + byte, true) & kept) |
        (from.getInt32(s0 + byte, true) & m0) |
        (from.getInt32(s1 + byte, true) & m1) |
        (from.getInt32(s2 + byte, true) & m2) |
        (from.getInt32(s3 + byte, true) & m3) |
        (from.getInt32(s4 + byte, true) & m4) |
        (from.getInt32(s5 + byte, true) & m5);
      to.setInt32(start + byte, word, true);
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
        return 2 * (wrapped(row, rows) * stride + REACH + column);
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
