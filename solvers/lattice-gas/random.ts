/** Seeded random numbers in integer arithmetic, so that a seed gives the same bits on every machine. */

export interface Random {
  /** 32 random bits, as a signed integer. */
  bits(): number;
  /** In [0, 1). */
  uniform(): number;
  /** A whole number in [0, count). */
  below(count: number): number;
}

/** Chris Doty-Humphrey's small fast counting generator, sfc32: 128 bits of state. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(0, seed, seed / 2 ** 32, 1);
  const bits = (): number => {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  };
  // Neighbouring seeds must part before the first draw.
  for (let round = 0; round < 16; round++) bits();
  const uniform = (): number => (bits() >>> 2) / 2 ** 30;
  return { bits, uniform, below: (count) => (uniform() * count) | 0 };
}
