// Computes the histories of the periodic flows by Galerkin's method, into references/literature/tables/.
//   npm run build && node scripts/record-flows.js [table ...] && npm run format
// Each flow is also run with about three quarters of the waves, and the largest change is its stated uncertainty.
import { fileURLToPath } from 'node:url';
import { writeAtomically } from '../dist/harness/atomic-write.js';
import { shellEnergies } from '../dist/references/exact/galerkin/basis.js';
import * as galerkin from '../dist/references/exact/galerkin/navier-stokes.js';
import * as flows from '../dist/references/exact/periodic-flows.js';

const vortex = (reynolds, periods) => ({
  what: `The Taylor-Green vortex at Re ${reynolds}`,
  flow: flows.taylorGreenVortex,
  truncate: galerkin.taylorGreenBox,
  ...{ periods, viscosity: 1 / reynolds, time: 10, samples: 50, steps: 4, columns: ['energy', 'enstrophy'] },
});

const FLOWS = {
  'taylor-green-100': vortex(100, 21),
  'taylor-green-200': vortex(200, 31),
  'taylor-green-300': vortex(300, 37),
  'double-shear-layer': {
    what: 'The double shear layer',
    flow: flows.shearLayers,
    truncate: (periods) => galerkin.wholeBox(2, 1, periods),
    ...{ ...flows.SHEAR_LAYERS, periods: 40, samples: 16, steps: 8, columns: ['enstrophy', 'crossEnergy'] },
  },
  'decaying-turbulence': {
    what: 'Decaying turbulence from one random field',
    flow: flows.randomEddies(),
    truncate: (periods) => galerkin.wholeBox(3, 2 * Math.PI, periods),
    ...{ ...flows.TURBULENCE, periods: 15, samples: 16, steps: 4, columns: ['energy', 'enstrophy'], shells: 8 },
  },
};

function history({ flow, truncate, viscosity, time, samples, steps, columns, shells = 0 }, periods) {
  const truncation = truncate(periods);
  const rate = galerkin.navierStokes(truncation, viscosity);
  let state = galerkin.expand(truncation, flow);
  return Array.from({ length: samples + 1 }, (_, sample) => {
    for (let step = 0; sample > 0 && step < steps; step++)
      state = galerkin.rungeKutta(rate, state, time / samples / steps);
    const means = galerkin.meansOf(truncation, state);
    const spectrum = shells ? shellEnergies(truncation.families[0], state[0], shells).slice(1) : [];
    return [(sample * time) / samples, ...columns.map((name) => means[name]), ...spectrum];
  });
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FLOWS);
for (const id of chosen) {
  if (!Object.hasOwn(FLOWS, id)) {
    console.error(`no table "${id}"; there are ${Object.keys(FLOWS).join(', ')}`);
    process.exit(2);
  }
  const setUp = FLOWS[id];
  const { what, periods, time, samples, steps, shells = 0 } = setUp;
  const fewer = Math.round(0.75 * periods);
  const [rows, coarse] = [history(setUp, periods), history(setUp, fewer)];
  const columns = ['t', ...setUp.columns, ...Array.from({ length: shells }, (_, k) => `shell${k + 1}`)];
  const changes = columns.slice(1).map((name, index) => {
    const change = Math.max(
      ...rows.slice(1).map((row, at) => Math.abs(coarse[at + 1][index + 1] / row[index + 1] - 1)),
    );
    return `${name} ${(100 * change).toPrecision(2)} %`;
  });
  const table = {
    citation: `${what}, by a Galerkin method with waves of up to ${periods} periods and Runge-Kutta steps of ${time / samples / steps}.`,
    provenance: 'Computed by scripts/record-flows.js.',
    uncertainty: `With ${fewer} periods the figures change by at most: ${changes.join(', ')}.`,
    columns,
    rows: rows.map((row) => row.map((value) => Number(value.toPrecision(7)))),
  };
  const path = fileURLToPath(new URL(`../references/literature/tables/${id}.json`, import.meta.url));
  writeAtomically(path, `${JSON.stringify(table)}\n`);
  console.log(`${id}: ${table.uncertainty}`);
}
