/** Random numbers that are a function of a counter, so that a seeded Problem is the same everywhere. */

/** Uniform in [0, 1), from a 32-bit counter through the finaliser of MurmurHash3. */
export function uniformAt(counter: number): number {
  let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
