// Makes docs/report.png, the first screen of a real report. Needs a build, and Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from './chromium.js';

const CASES = ['womersley', 'taylor-green', 'poiseuille', 'sound-wave'];

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'boltzmark-'));
const page = join(folder, 'report.html');
const command = ['verify', ...CASES.flatMap((id) => ['--case', id])];
try {
  execFileSync(process.execPath, [inProject('bin/boltzmark.js'), ...command, '--jobs', '1', '--html', page], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  chromium(page, ['--window-size=1300,830', `--screenshot=${inProject('docs/report.png')}`]);
  console.log(`docs/report.png shows: boltzmark ${command.join(' ')} --html report.html`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
