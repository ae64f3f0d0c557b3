// `boltzmark --help` against a Node that does nothing.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { race } from '../dist/harness/bench/race.js';
import { showRatio } from './support.js';

const launch =
  (...args) =>
  () => {
    execFileSync(process.execPath, args, { stdio: 'ignore' });
    return 1;
  };
const bin = fileURLToPath(new URL('../bin/boltzmark.js', import.meta.url));
const [bare, help] = await race([launch('-e', '0'), launch(bin, '--help')], { seconds: 2, rounds: 9 });
showRatio('time of --help / of node -e 0', bare, help);
