/** From bits to fields: sums over blocks of sites and over time. */
import type { FieldName, Problem, Snapshot } from '../../references/problem.js';
import { ROW_HEIGHT } from '../lattices/triangular.js';
import type { Automaton } from './automaton.js';
import { CHARGE_UNITS, CHARGES, chargeTable, type Gas } from './gas.js';
import { fluidRows, siteAt } from './lattice.js';

export interface Census {
  /** Adds the present state. */
  count(): void;
  /** The mean of the states counted since the last one, or the present state if there were none. */
  snapshot(time: number): Snapshot;
}

/** The line of sites at which each block begins, and its middle. */
function divide(
  lines: number,
  blocks: number,
  start: number,
  pitch: number,
): { edges: Int32Array; middles: Float64Array } {
  const edges = Int32Array.from({ length: blocks + 1 }, (_, block) => Math.round((block * lines) / blocks));
  return {
    edges,
    middles: Float64Array.from(
      { length: blocks },
      (_, block) => start + (pitch * (edges[block] + edges[block + 1])) / 2,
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
    for (let band = 0; band < up.middles.length; band++)
      for (let row = up.edges[band]; row < up.edges[band + 1]; row++) {
        const first = siteAt(lattice, lattice.wallRows + row, 0);
        for (let block = 0; block < width; block++)
          addRun(band * width + block, first + across.edges[block], first + across.edges[block + 1]);
      }
    counted++;
  }

  /** Unrolled over CHARGES, so that the sums stay in registers. */
  function addRun(block: number, first: number, end: number): void {
    let fluid = 0;
    let mass = 0;
    let momentumX = 0;
    let momentumY = 0;
    let energy = 0;
    let marked = 0;
    for (let site = first; site < end; site++) {
      if (solid[site]) continue;
      const entry = 5 * sites[site];
      fluid++;
      mass += charges[entry];
      momentumX += charges[entry + 1];
      momentumY += charges[entry + 2];
      energy += charges[entry + 3];
      marked += charges[entry + 4];
    }
    weights[block] += fluid;
    sums[5 * block] += mass;
    sums[5 * block + 1] += momentumX;
    sums[5 * block + 2] += momentumY;
    sums[5 * block + 3] += energy;
    sums[5 * block + 4] += marked;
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
