// Makes docs/report.png, the first screen of a real report. Needs a build, and Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from './chromium.js';

const CASES = ['womersley', 'taylor-green', 'poiseuille', 'sound-wave'];

const WIDTH = 1300;
/** Prints where the first row of figures ends, which depends on how many solvers there are. */
const RULER = `<iframe src="report.html" width="${WIDTH}" onload="document.title = Math.ceil(Math.max(
  ...[...contentDocument.querySelectorAll('figure')].slice(0, 3).map((figure) => figure.getBoundingClientRect().bottom)))"></iframe>`;

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'boltzmark-'));
const page = join(folder, 'report.html');
const command = ['verify', ...CASES.flatMap((id) => ['--case', id])];
try {
  execFileSync(process.execPath, [inProject('bin/boltzmark.js'), ...command, '--jobs', '1', '--html', page], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  writeFileSync(join(folder, 'ruler.html'), RULER);
  const [, height] = chromium(join(folder, 'ruler.html'), ['--allow-file-access-from-files', '--dump-dom']).match(
    /<title>(\d+)/,
  );
  chromium(page, [`--window-size=${WIDTH},${Number(height) + 12}`, `--screenshot=${inProject('docs/report.png')}`]);
  console.log(`docs/report.png shows: boltzmark ${command.join(' ')} --html report.html`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
