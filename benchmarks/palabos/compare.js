// D3Q19 BGK on a cavity, one thread: both engines against Palabos. Needs mpicxx and Debian's libplb-dev.
// node benchmarks/palabos/compare.js [side...]
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { race } from '../../dist/harness/bench/race.js';
import { cacheFolder } from '../../dist/solvers/kernel/cache-folder.js';
import { cube, showRate, showRatio } from '../support.js';

const SIDES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [32, 128];
// The second definition skips a header that no longer compiles, and that a single grid does not need.
const FLAGS = ['-O3', '-march=native', '-w', '-DPLB_MPI_PARALLEL', '-DCOARSE_GRID_PROCESSORS_3D_HH'];
const PATHS = ['-I/usr/include/palabos', '-I/usr/include/eigen3'];

/** Its wall nodes count as updates, which favours it. */
function palabos(program, side) {
  const child = spawn(program, [String(side)], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  const steps = Math.max(2, Math.ceil(1e6 / side ** 3));
  async function contestant() {
    child.stdin.write(`${steps}\n`);
    const { value } = await answers.next();
    if (!(Number(value) > 0)) throw new Error(`Palabos's lid does not drive the fluid: its speed is ${value}`);
    return steps * side ** 3;
  }
  return { contestant, stop: () => child.stdin.end() };
}

/** Named by all that the compiler sees: the flags, and the source with Palabos's headers and this processor's macros. */
function compiledProgram(folder) {
  const source = fileURLToPath(new URL('cavity.cpp', import.meta.url));
  const seen = execFileSync('mpicxx', [...FLAGS, ...PATHS, '-E', '-dD', '-P', source], { maxBuffer: 2 ** 28 });
  const digest = createHash('sha256').update(FLAGS.join()).update(seen).digest('hex');
  const program = join(folder, `palabos-${digest.slice(0, 32)}`);
  if (existsSync(program)) return program;
  console.error('compiling the Palabos program');
  const partial = `${program}.${process.pid}.tmp`;
  execFileSync('mpicxx', [...FLAGS, ...PATHS, source, '-o', partial, '-lplb', '-ltinyxml'], { stdio: 'inherit' });
  renameSync(partial, program);
  return program;
}

const folder = cacheFolder();
if (!folder) throw new Error('the cache folder cannot be written: set BOLTZMARK_CACHE to one that can');
const program = compiledProgram(folder);
for (const side of SIDES) {
  const entrants = [await cube('bgk', side, 'native'), await cube('bgk', side, 'wasm'), palabos(program, side)];
  const [native, wasm, theirs] = await race(
    entrants.map(({ contestant }) => contestant),
    { seconds: 5, rounds: side <= 64 ? 41 : 15 },
  ).finally(entrants[2].stop);
  console.log(`${side}^3, median and range of ${theirs.length} rounds`);
  showRate('Palabos', theirs);
  showRate('native', native);
  showRate('WebAssembly', wasm);
  showRatio('native / Palabos', native, theirs);
  showRatio('WebAssembly / Palabos', wasm, theirs);
}
