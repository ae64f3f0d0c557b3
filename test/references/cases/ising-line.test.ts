import { expect, it } from 'vitest';
import { gasIsingLine } from '../../../references/cases/lattice-gas/ising-line.js';
import { uniformAt } from '../../../references/numerics/random.js';

/** Heat-bath sampling, with no dynamics, of the weight C(6 sites, moving particles) exp(beta bonds) at a fixed mass. */
function sampledBonds(side, beta, density, sweeps) {
  const sites = side ** 2;
  const steps = [
    [1, 0],
    [0, 1],
    [-1, 1],
    [-1, 0],
    [0, -1],
    [1, -1],
  ];
  const neighbours = Array.from({ length: sites }, (_, site) =>
    steps.map(([q, r]) => ((site + q + side) % side) + side * ((Math.floor(site / side) + r + side) % side)),
  );
  const gains = Array.from({ length: 7 }, (_, around) => Math.exp(beta * around));
  const pairs = new Uint8Array(sites);
  let [moving, bonds, total, drawn] = [Math.round(density * sites), 0, 0, 0];
  for (let sweep = -sweeps / 10; sweep < sweeps; sweep++) {
    for (let site = 0; site < sites; site++) {
      let around = 0;
      for (const other of neighbours[site]) around += pairs[other];
      const unbound = moving + 2 * pairs[site];
      const odds = (gains[around] * unbound * (unbound - 1)) / ((6 * sites - unbound + 2) * (6 * sites - unbound + 1));
      const change = Number(uniformAt(++drawn) * (1 + odds) < odds) - pairs[site];
      pairs[site] += change;
      moving -= 2 * change;
      bonds += change * around;
    }
    if (sweep >= 0) total += bonds;
  }
  return total / (3 * sites * sweeps);
}

it.each([16, 32])('the critical share of neighbouring pairs on %i sites a side is that of its ensemble', (sites) => {
  const beta = Math.log(3);
  const { problem, gates } = gasIsingLine.setUp({ beta, pairs: 0.5, sites, members: 2, seed: 1 });
  const { target } = gates({ metrics: {} }).find(({ metric }) => metric === 'neighbouringPairs');
  const sampled = sampledBonds(sites, beta, problem.physics.density, 5000);
  // Half of the gate's 2%. The infinite lattice's 5/12 is 4% away or more.
  expect(Math.abs(sampled / target - 1)).toBeLessThan(0.01);
});
