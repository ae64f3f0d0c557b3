/** Boundaries as precomputed lists of linear assignments, so that the bulk loop has no branch. */

/** An address in a machine's memory, and its weight. */
export type Term = readonly [address: number, weight: number];

/** data[target] = constant + the sum of weight * data[address]. No link may read another's target. */
export interface LinkTable {
  /** Target and source of the links that only copy. */
  readonly copies: Int32Array;
  /** Target, source and length of each run of neighbours that copy and add one constant, as along a flat wall. */
  readonly runs: Int32Array;
  readonly constants: Float64Array;
  /** For each other link: its target, its number of terms, and their addresses. */
  readonly addresses: Int32Array;
  /** For each other link: its constant, and the weights of its terms. */
  readonly weights: Float64Array;
  /** Where each group of links begins in `copies`, `runs`, `addresses` and `weights`, and where the last one ends. */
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

/** Entries of `groups` for each group. */
const STARTS = 4;
/** Adding it changes no bit of any number; adding +0 would drop the sign of a zero. */
const NOTHING = -0;
/** Open runs are found by a hash of the target that would extend them. A collision only ends a run early. */
const HASH_BITS = 8;
const hashOf = (target: number): number => Math.imul(target, 0x9e3779b1) >>> (32 - HASH_BITS);

export function linkList(): LinkList {
  const [copies, runs, constants, addresses, weights]: number[][] = [[], [], [], [], []];
  const groups = [0, 0, 0, 0];
  const open: { readonly target: number; readonly source: number; readonly constant: number; length: number }[] = [];
  const extending = new Int32Array(2 ** HASH_BITS);
  let ungrouped = 0;
  const endGroup = (): void => {
    for (const { target, source, constant, length } of open) {
      if (length === 1 && constant === 0) {
        copies.push(target, source);
      } else {
        runs.push(target, source, length);
        constants.push(constant);
      }
    }
    if (ungrouped > 0) groups.push(copies.length, runs.length, addresses.length, weights.length);
    open.length = ungrouped = 0;
  };
  const copy = (target: number, source: number, constant = 0): void => {
    let index = extending[hashOf(target)];
    const run = index < open.length ? open[index] : undefined;
    if (run?.constant === constant && run.target + run.length === target && run.source + run.length === source)
      run.length++;
    else index = open.push({ target, source, constant: constant === 0 ? NOTHING : constant, length: 1 }) - 1;
    extending[hashOf(target + 1)] = index;
    if (++ungrouped === MOST_IN_A_GROUP) endGroup();
  };
  return {
    add(target, terms, constant = 0): void {
      if (terms.length === 1 && terms[0][1] === 1) {
        copy(target, terms[0][0], constant);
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
        runs: new Int32Array(runs),
        constants: new Float64Array(constants),
        addresses: new Int32Array(addresses),
        weights: new Float64Array(weights),
        groups: new Int32Array(groups),
      };
    },
  };
}

export const groupCount = ({ groups }: LinkTable): number => groups.length / STARTS - 1;

/** Applies the groups from `from` up to `to`; by default all. */
export function applyLinks(data: Float64Array, table: LinkTable, from = 0, to = groupCount(table)): void {
  const { copies, runs, constants, addresses, weights, groups } = table;
  const first = STARTS * from;
  const last = STARTS * to;
  for (let at = groups[first], end = groups[last]; at < end; at += 2) data[copies[at]] = data[copies[at + 1]];
  for (let at = groups[first + 1], end = groups[last + 1]; at < end; at += 3) {
    const constant = constants[at / 3];
    for (let target = runs[at], source = runs[at + 1], left = runs[at + 2]; left > 0; left--)
      data[target++] = constant + data[source++];
  }
  for (let at = groups[first + 2], weight = groups[first + 3], end = groups[last + 2]; at < end; ) {
    const target = addresses[at++];
    let value = weights[weight++];
    for (let left = addresses[at++]; left > 0; left--) value += weights[weight++] * data[addresses[at++]];
    data[target] = value;
  }
}

/** Visits every stretch of addresses that a group reads or writes. */
export function forEachAddress(
  { copies, runs, addresses, groups }: LinkTable,
  group: number,
  visit: (address: number, count: number) => void,
): void {
  const [first, last] = [STARTS * group, STARTS * (group + 1)];
  for (let at = groups[first]; at < groups[last]; at++) visit(copies[at], 1);
  for (let at = groups[first + 1]; at < groups[last + 1]; at += 3) {
    visit(runs[at], runs[at + 2]);
    visit(runs[at + 1], runs[at + 2]);
  }
  for (let at = groups[first + 2]; at < groups[last + 2]; ) {
    visit(addresses[at++], 1);
    for (let left = addresses[at++]; left > 0; left--) visit(addresses[at++], 1);
  }
}
