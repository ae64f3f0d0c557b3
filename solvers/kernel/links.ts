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
  /** Where each group of links begins in those three arrays, and where the last one ends. */
  readonly groups: Int32Array;
}

export interface LinkList {
  add(target: number, terms: readonly Term[], constant?: number): void;
  copy(target: number, source: number): void;
  /** Ends a group. A group runs as one, so links that serve the same row of nodes belong together. */
  endGroup(): void;
  table(): LinkTable;
}

/** Few enough that threads can share a list evenly. */
const MOST_IN_A_GROUP = 1024;

export function linkList(): LinkList {
  const copies: number[] = [];
  const addresses: number[] = [];
  const weights: number[] = [];
  const groups = [0, 0, 0];
  let ungrouped = 0;
  const endGroup = (): void => {
    if (ungrouped > 0) groups.push(copies.length, addresses.length, weights.length);
    ungrouped = 0;
  };
  const copy = (target: number, source: number): void => {
    copies.push(target, source);
    if (++ungrouped === MOST_IN_A_GROUP) endGroup();
  };
  return {
    add(target, terms, constant = 0): void {
      if (terms.length === 1 && terms[0][1] === 1 && constant === 0) {
        copy(target, terms[0][0]);
        return;
      }
      addresses.push(target, terms.length);
      weights.push(constant);
      for (const term of terms) {
        addresses.push(term[0]);
        weights.push(term[1]);
      }
      if (++ungrouped === MOST_IN_A_GROUP) endGroup();
    },
    copy,
    endGroup,
    table(): LinkTable {
      endGroup();
      return {
        copies: new Int32Array(copies),
        addresses: new Int32Array(addresses),
        weights: new Float64Array(weights),
        groups: new Int32Array(groups),
      };
    },
  };
}

export const groupCount = ({ groups }: LinkTable): number => groups.length / 3 - 1;

/** Applies the groups from `from` up to `to`; by default all. */
export function applyLinks(data: Float64Array, table: LinkTable, from = 0, to = groupCount(table)): void {
  const { copies, addresses, weights, groups } = table;
  for (let at = groups[3 * from], end = groups[3 * to]; at < end; at += 2) data[copies[at]] = data[copies[at + 1]];
  for (let at = groups[3 * from + 1], weight = groups[3 * from + 2], end = groups[3 * to + 1]; at < end; ) {
    const target = addresses[at++];
    let value = weights[weight++];
    for (let left = addresses[at++]; left > 0; left--) value += weights[weight++] * data[addresses[at++]];
    data[target] = value;
  }
}

/** Visits every address that a group reads or writes. */
export function forEachAddress(
  { copies, addresses, groups }: LinkTable,
  group: number,
  visit: (address: number) => void,
): void {
  for (let at = groups[3 * group]; at < groups[3 * group + 3]; at++) visit(copies[at]);
  for (let at = groups[3 * group + 1]; at < groups[3 * group + 4]; ) {
    visit(addresses[at++]);
    for (let left = addresses[at++]; left > 0; left--) visit(addresses[at++]);
  }
}
