// Native D3Q19 BGK from a 128^3 to a 256^3 cavity: the cost and the memory of a node. Needs 6 GiB.
import { setTimeout as delay } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { race } from '../dist/harness/bench/race.js';
import { cube, showRate, showRatio } from './support.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** All that the process holds: arrays, links, tiles and objects. */
async function bytesHeld() {
  collectGarbage();
  await delay(200);
  collectGarbage();
  const { arrayBuffers, heapUsed } = process.memoryUsage();
  return arrayBuffers + heapUsed;
}

// Loads the engine, so that its own memory is not put down to a grid.
await cube('bgk', 8, 'native');
const contestants = [];
for (const side of [128, 256]) {
  const before = await bytesHeld();
  const { plan, contestant } = await cube('bgk', side, 'native');
  await contestant();
  // A run that has been sampled also keeps x, y, z and a weight for each point.
  const held = ((await bytesHeld()) - before) / plan.nodes - 4 * Float64Array.BYTES_PER_ELEMENT;
  console.log(
    `${side}^3: ${(plan.bytes / plan.nodes).toFixed(1)} bytes a node of populations, ${held.toFixed(1)} with links and tiles`,
  );
  contestants.push(contestant);
}
const [small, large] = await race(contestants, { seconds: 20, rounds: 5 });
console.log(`median and range of ${small.length} rounds`);
showRate('128^3', small);
showRate('256^3', large);
showRatio('cost of a node at 256^3 / at 128^3', small, large);
