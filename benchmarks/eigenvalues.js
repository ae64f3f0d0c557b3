// The complex QR against ml-matrix on the real form, for the symbols of three schemes. Needs a build.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { Bench } from 'tinybench';
import { BUILT_IN, resolveSolver } from '../dist/harness/index.js';
import { eigenvalues } from '../dist/harness/stability/eigenvalues.js';
import { subjectOf } from '../dist/harness/stability/subject.js';

for (const solver of ['bgk', 'bgk:lattice=D3Q19', 'd2q37']) {
  const symbol = subjectOf(resolveSolver(BUILT_IN, solver), { state: { ux: 0.1 } }).scheme.symbol([1.1, 0.7, 0.3]);
  const { size, entries } = symbol;
  const real = Matrix.zeros(2 * size, 2 * size).apply(function (i, j) {
    const [re, im] = entries.subarray(2 * ((i >> 1) * size + (j >> 1)));
    this.set(i, j, i % 2 === j % 2 ? re : i % 2 ? im : -im);
  });
  const bench = new Bench({ time: 200, iterations: 10, warmupIterations: 10 });
  bench.add('complex', () => eigenvalues(symbol)).add('real', () => new EigenvalueDecomposition(real));
  const [own, library] = (await bench.run()).map(({ result }) => result.latency.p50);
  console.log(`${solver}, ${size} x ${size}: ${(library / own).toFixed(1)} times as fast as ml-matrix`);
}
