import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readResults, renderHtml } from '../../harness/index.js';
import { ROOT } from '../support/cli.js';

it('opens a result document of format 1 whole, and renders it', async () => {
  const path = join(ROOT, 'test/fixtures/v1.results.json');
  expect(readResults(path)).toEqual(JSON.parse(readFileSync(path, 'utf8')));
  expect(await renderHtml(readResults(path))).toContain('finite-volume:flux=upwind');
});
