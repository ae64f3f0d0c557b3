/** From bits to fields: sums over blocks of sites and over time. */
import type { FieldName, Problem, Snapshot } from '../../references/problem.js';
import type { Automaton } from './automaton.js';
import { CHARGE_UNITS, CHARGES, chargeTable, type Gas, ROW_HEIGHT } from './gas.js';
import { fluidRows, siteAt } from './lattice.js';

export interface Census {
  /** Adds the present state. */
  count(): void;
  /** The mean of the states counted since the last one, or the present state if there were none. */
  snapshot(time: number): Snapshot;
}

/** The block of each line of sites, and the middle of each block. */
function divide(
  lines: number,
  blocks: number,
  start: number,
  pitch: number,
): { blockOf: Int32Array; middles: Float64Array } {
  const firstLine = (block: number): number => Math.ceil((block * lines) / blocks);
  return {
    blockOf: Int32Array.from({ length: lines }, (_, line) => Math.floor((line * blocks) / lines)),
    middles: Float64Array.from(
      { length: blocks },
      (_, block) => start + (pitch * (firstLine(block) + firstLine(block + 1))) / 2,
    ),
  };
}

export function createCensus(
  gas: Gas,
  { domain, force }: Problem,
  resolution: number,
  { lattice, sites, solid }: Automaton,
): Census {
  const [across, up] = [lattice.columns, fluidRows(lattice)].map((lines, axis) => {
    const blocks = domain.uniform[axis] ? 1 : Math.max(1, Math.round((lines * resolution) / domain.unitLength));
    return divide(lines, blocks, domain.origin[axis], axis === 0 ? 1 : ROW_HEIGHT);
  });
  const width = across.middles.length;
  const blocks = width * up.middles.length;
  const charges = chargeTable(gas);
  const sums = new Float64Array(blocks * CHARGES.length);
  const weights = new Float64Array(blocks);
  const x = weights.map((_, block) => across.middles[block % width]);
  const y = weights.map((_, block) => up.middles[Math.floor(block / width)]);
  const [ax, ay] = typeof force?.acceleration === 'object' ? force.acceleration : [0, 0];
  let counted = 0;

  function count(): void {
    weights.fill(0);
    for (let row = 0; row < up.blockOf.length; row++) {
      const first = siteAt(lattice, lattice.wallRows + row, 0);
      for (let column = 0; column < lattice.columns; column++) {
        if (solid[first + column]) continue;
        const block = up.blockOf[row] * width + across.blockOf[column];
        const [to, from] = [block * CHARGES.length, sites[first + column] * CHARGES.length];
        weights[block]++;
        for (let k = 0; k < CHARGES.length; k++) sums[to + k] += charges[from + k];
      }
    }
    counted++;
  }

  function snapshot(time: number): Snapshot {
    if (counted === 0) count();
    const [density, momentumX, momentumY, energy, marked] = CHARGE_UNITS.map((unit, k) =>
      weights.map((sitesIn, block) => sitesIn && (unit * sums[block * CHARGES.length + k]) / (sitesIn * counted)),
    );
    sums.fill(0);
    counted = 0;
    /** 0 in an empty block. */
    const specific = (total: Float64Array, extra: (block: number) => number = () => 0): Float64Array =>
      density.map((mass, block) => mass && total[block] / mass + extra(block));
    // The velocity of a step is the mean of those before and after its force.
    const [ux, uy] = [specific(momentumX, () => ax / 2), specific(momentumY, () => ay / 2)];
    const fields: Partial<Record<FieldName, Float64Array>> = { density, ux, uy, pressure: energy };
    if (gas.invariants.energy) fields.temperature = specific(energy, (block) => -(ux[block] ** 2 + uy[block] ** 2) / 2);
    if (gas.markedMass) fields.concentration = specific(marked);
    return { time, coordinates: { x, y }, axes: [across.middles, up.middles, Float64Array.of(0)], weights, fields };
  }
  return { count, snapshot };
}
