// Judges CSV files of a quarter of a million and a million rows. Time and memory should grow fourfold at most.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Bench } from 'tinybench';
import { reference } from '../dist/harness/index.js';

// Each run has a process of its own, so that its peak memory is its own too.
const JUDGE = `
  const { judge } = await import(${JSON.stringify(import.meta.resolve('../dist/harness/index.js'))});
  const { results } = await judge({ files: [process.argv[1]], case: 'taylor-green' });
  console.log(JSON.stringify({ verdict: results[0].verdict, ...process.resourceUsage() }));`;

const folder = mkdtempSync(join(tmpdir(), 'boltzmark-'));
const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
const rows = new Map();
for (const points of [500, 1000]) {
  const { table } = reference({ case: 'taylor-green', points });
  const columns = Object.values(table);
  const lines = columns[0].map((_, row) => columns.map((column) => column[row].toExponential(8)).join());
  const path = join(folder, `${points}.csv`);
  writeFileSync(path, `${Object.keys(table).join()}\n${lines.join('\n')}\n`);
  bench.add(
    `${lines.length} rows`,
    () => {
      const used = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', JUDGE, path]));
      rows.set(points, {
        rows: points ** 2,
        'file MiB': Math.round(statSync(path).size / 2 ** 20),
        'CPU s': Number(((used.userCPUTime + used.systemCPUTime) / 1e6).toFixed(2)),
        'peak MiB': Math.round(used.maxRSS / 1024),
        verdict: used.verdict,
      });
    },
    { async: false },
  );
}
try {
  await bench.run();
} finally {
  rmSync(folder, { recursive: true });
}
const [small, large] = [...rows.values()].map((row, index) => ({
  ...row,
  'wall s': Number((bench.tasks[index].result.latency.mean / 1000).toFixed(2)),
}));
console.table([small, large]);
for (const key of ['CPU s', 'peak MiB'])
  console.log(`${key}: ${(large[key] / small[key]).toFixed(1)} times for 4 times the rows`);
