// Native D3Q19 on a 128^3 cavity: against the memory limit, with and without tiles, MRT against BGK, and on two threads.
import { memoryLimit, memoryLoops } from '../dist/harness/bench/memory-limit.js';
import { race } from '../dist/harness/bench/race.js';
import { cube, showRate, showRatio } from './support.js';

const SIDE = 128;

const subjects = [
  await cube('bgk', SIDE, 'native'),
  await cube('bgk', SIDE, 'native', { cacheBytes: Number.POSITIVE_INFINITY }),
  await cube('mrt', SIDE, 'native'),
  await cube('bgk', SIDE, 'native', { threads: 2 }),
];
const contestants = [
  ...(await memoryLoops(subjects[0].plan, { engine: 'native' })),
  ...subjects.map(({ contestant }) => contestant),
];
const [one, several, bgk, untiled, mrt, threaded] = await race(contestants, { seconds: 4, rounds: 21 });
const limit = memoryLimit([one, several]);

console.log(`${SIDE}^3, median and range of ${bgk.length} rounds`);
showRate('memory limit', limit);
showRate('BGK', bgk);
showRatio('BGK / memory limit', bgk, limit);
showRatio('BGK without tiles / memory limit', untiled, limit);
showRatio("MRT's time / BGK's", bgk, mrt);
showRatio('BGK on two threads / on one', threaded, bgk);
