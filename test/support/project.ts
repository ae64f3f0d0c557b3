// A user's project in a scratch folder.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadConfig } from '../../harness/index.js';
import { scratchFolder } from './cli.js';

/**
 * `sh channel.sh N FILE [VISCOSITY] [ORDER]` writes Poiseuille flow at its default parameters on N cells,
 * with a relative error of N^-ORDER / 10.
 */
const CHANNEL = `awk -v n="$1" -v nu="\${3:-0.05}" -v p="\${4:-2}" 'BEGIN {
  print "y,ux"
  for (j = 0.5; j < n; j++) printf "%.17g,%.17g\\n", j / n, 0.04 * (j / n) * (1 - j / n) / (2 * nu) * (1 + 0.1 / n ^ p)
}' > "$2"
`;

/** `config` is the file's text, or data to write as JSON. */
export function project(config, files = {}) {
  const folder = scratchFolder();
  const text = typeof config === 'string' || Buffer.isBuffer(config) ? config : JSON.stringify(config, null, 2);
  for (const [name, content] of Object.entries({ 'boltzmark.config.yaml': text, 'channel.sh': CHANNEL, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  return { folder, load: () => loadConfig(join(folder, 'boltzmark.config.yaml')) };
}

export const CHANNEL_SOLVER = {
  command: ['sh', 'channel.sh', '{n}', '{output}', '{viscosity}'],
  cases: ['poiseuille'],
};

/** The source of a plugin that solves uniform acceleration exactly. `first` runs at the start of `advance`. */
export const pluginSource = (first = '') => `export default {
  order: { bulk: 2, wall: 2 },
  supports: (problem) => (problem.force && problem.schedule.kind === 'transient' && !problem.force.modulation) || 'it needs a steady force',
  start: (problem) => ({
    async advance(time) {
      ${first}
      const one = (value) => Float64Array.of(value);
      return { time, coordinates: { y: one(0.5) }, weights: one(1), fields: { ux: one(problem.force.acceleration[0] * time) } };
    },
  }),
};`;
