// The matrix of fault against check. docs/faults.md shows it; `npm run test:integration -- faults -u` rewrites that table.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CHECK_DEFAULTS } from '../../harness/commands/check.js';
import { extendCatalogue, isFailure, verify } from '../../harness/index.js';
import { checkSolver } from '../../harness/properties/check-solver.js';
import { FAULTS, SOUND_VARIANTS } from '../faults/faults.js';
import { variant } from '../faults/variant.js';
import { ROOT } from '../support/cli.js';

const CASES = {
  'uniform-acceleration': 'UA',
  'shear-wave': 'SW',
  'taylor-green': 'TG',
  'drifting-taylor-green': 'DT',
  'four-roll-mill': 'FR',
  'sound-wave': 'SO',
  poiseuille: 'PO',
  couette: 'CO',
  'couette-startup': 'CS',
  womersley: 'WO',
};

async function trial(description) {
  const solver = variant(description);
  const { results } = await verify({
    catalogue: extendCatalogue({ solvers: { tried: solver } }),
    solvers: ['tried'],
    cases: Object.keys(CASES),
    engine: 'wasm',
  });
  const { checks } = await checkSolver(solver, { ...CHECK_DEFAULTS, shrink: false }, { engine: 'wasm' });
  return {
    results,
    broken: checks.filter(({ verdict }) => verdict === 'fail').map(({ name }) => name.replace('D2Q9 ', '')),
  };
}

describe('every fault is caught', () => {
  const rows = [];

  it.each(FAULTS)('$name', async (fault) => {
    const { results, broken } = await trial(fault);
    const caught = results.filter(({ verdict }) => isFailure(verdict));
    // An `error` would mean that the mutant is broken, not that the gate has seen the fault.
    expect(results.filter(({ verdict }) => verdict === 'error').map(({ reason }) => reason)).toEqual([]);
    expect(caught.length + broken.length).toBeGreaterThan(0);
    const [caseId, quantity] = fault.diagnosis ?? [];
    const diagnosis = results.find((result) => result.case === caseId)?.diagnosis ?? [];
    if (quantity) expect(diagnosis.map((found) => found.quantity)).toEqual([quantity]);
    const marks = results.map((result) => (caught.includes(result) ? 'x' : ''));
    const properties =
      broken.length > 2 ? `${broken.slice(0, 2).join('; ')}; ${broken.length - 2} more` : broken.join('; ');
    rows.push([
      `${fault.name}${fault.seen ? ` (${fault.seen})` : ''}`,
      ...marks,
      properties,
      quantity ? `\`${quantity}\`` : '',
    ]);
  });

  it('and the docs show the matrix', async () => {
    const head = ['Fault (where it was reported)', ...Object.values(CASES), 'Properties that fail', 'Diagnosis'];
    const table = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
    const page = join(ROOT, 'docs', 'faults.md');
    await expect(readFileSync(page, 'utf8').replace(/^\| Fault .*(\n\|.*)*/m, () => table)).toMatchFileSnapshot(page);
  });
});

it.each(SOUND_VARIANTS)('a right solver is never failed: $name', async (description) => {
  const { results, broken } = await trial(description);
  expect([
    ...results.filter(({ verdict }) => isFailure(verdict)).map((result) => `${result.case}: ${result.reason}`),
    ...broken,
  ]).toEqual([]);
  expect(results.filter(({ verdict }) => verdict === 'pass').length).toBeGreaterThanOrEqual(9);
});
