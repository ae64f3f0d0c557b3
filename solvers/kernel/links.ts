/** Boundaries as precomputed lists of linear assignments, so that the bulk loop has no branch. */

/** An address in a machine's memory, and its weight. */
export type Term = readonly [address: number, weight: number];

/** data[target] = constant + the sum of weight * data[address]. No link may read another's target. */
export interface LinkTable {
  /** Target and source of the links that only copy. */
  readonly copies: Int32Array;
  /** For each other link: its target, its number of terms, and their addresses. */
  readonly addresses: Int32Array;
  /** For each other link: its constant, and the weights of its terms. */
  readonly weights: Float64Array;
}

export interface LinkList {
  add(target: number, terms: readonly Term[], constant?: number): void;
  table(): LinkTable;
}

export function linkList(): LinkList {
  const copies: number[] = [];
  const addresses: number[] = [];
  const weights: number[] = [];
  return {
    add(target, terms, constant = 0): void {
      if (terms.length === 1 && terms[0][1] === 1 && constant === 0) {
        copies.push(target, terms[0][0]);
        return;
      }
      addresses.push(target, terms.length, ...terms.map(([address]) => address));
      weights.push(constant, ...terms.map(([, weight]) => weight));
    },
    table: () => ({
      copies: Int32Array.from(copies),
      addresses: Int32Array.from(addresses),
      weights: Float64Array.from(weights),
    }),
  };
}

export function applyLinks(data: Float64Array, { copies, addresses, weights }: LinkTable): void {
  for (let at = 0; at < copies.length; at += 2) data[copies[at]] = data[copies[at + 1]];
  for (let at = 0, weight = 0; at < addresses.length; ) {
    const target = addresses[at++];
    let value = weights[weight++];
    for (let left = addresses[at++]; left > 0; left--) value += weights[weight++] * data[addresses[at++]];
    data[target] = value;
  }
}
