// Copies what result documents measured for papers' claims into references/literature/recorded/.
//   npx boltzmark verify --paper shan-1997 --json results.json && npm run record -- results.json
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeAtomically } from '../dist/harness/atomic-write.js';
import { readPaper } from '../dist/references/literature/paper.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

for (const result of process.argv.slice(2).flatMap((path) => readJson(path).results)) {
  const paper = result.case.match(/^paper:(.+)\//)?.[1];
  if (!paper) continue;
  const path = fileURLToPath(new URL(`../references/literature/recorded/${paper}.json`, import.meta.url));
  const record = existsSync(path) ? readJson(path) : {};
  for (const { name, gate, value } of result.checks) {
    if (gate === 'claim' && value !== null) record[name] = Number(value.toPrecision(10));
  }
  const current = readPaper(paper).claims.filter(({ id, experiment }) => experiment && id in record);
  writeAtomically(path, `${JSON.stringify(Object.fromEntries(current.map(({ id }) => [id, record[id]])), null, 2)}\n`);
  console.log(`recorded ${result.case}`);
}
