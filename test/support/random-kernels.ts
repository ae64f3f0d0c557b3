// Random work for the kernel engines, and ways to compare what it leaves in memory.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { BUILT_IN, resolveSolver } from '../../harness/catalogue.js';
import { SHAPES } from '../../harness/properties/shapes.js';
import { sampleProblem } from '../../harness/properties/trial.js';
import * as graph from '../../solvers/kernel/expression.js';
import { createGrid, interior, spansOf } from '../../solvers/kernel/grid.js';
import { compileHalo } from '../../solvers/kernel/halo.js';
import { linkList } from '../../solvers/kernel/links.js';
import { createMachine } from '../../solvers/kernel/machine.js';

const { HERE, load } = graph;

/** Tells every two bit patterns apart, save NaNs: WebAssembly leaves their sign and payload open. */
export const digestOf = (values) =>
  createHash('sha1')
    .update(values.map((value) => (Number.isNaN(value) ? Number.NaN : value)))
    .digest('hex');

const upTo = (min, max) => fc.noBias(fc.integer({ min, max }));
const triple = (part) => fc.tuple(part, part, part);

/** A grid with holes, a stencil of reach 2, and links that join rows far apart. */
export const stencilWork = fc.record({
  counts: triple(upTo(3, 21)),
  flat: fc.boolean(),
  periodic: triple(fc.boolean()),
  offsets: fc.array(triple(upTo(-2, 2)), { minLength: 3, maxLength: 3 }),
  holes: upTo(5, 200),
  jumps: fc.array(fc.tuple(triple(fc.nat(20)), triple(fc.nat(20))), { maxLength: 3 }),
  times: upTo(1, 35),
  cacheBytes: fc.constantFrom(2 ** 8, 2 ** 12, 2 ** 15),
});

/** The digest of the memory after the work, run through `repeat` or else pass by pass. */
export async function runStencil(work, options, repeated) {
  const { flat, periodic, offsets, holes, jumps, times, cacheBytes } = work;
  const counts = flat ? [work.counts[0], work.counts[1] * 4, 1] : work.counts;
  const grid = createGrid(counts, 2, [false, false, flat]);
  const machine = await createMachine(grid, ['a', 'b'], { ...options, cacheBytes });
  machine.data.set(machine.data.map((_, index) => Math.sin(index)));
  const spans = spansOf(grid, interior(grid), ([i, j, k]) => (7 * i + 3 * j + k) % holes > 0);
  const inside = (node) => node.map((index, axis) => index % counts[axis]);
  const mirror = (array, ghost) => ({
    terms: [[machine.address(array, ghost.inside(ghost.layer)), -0.5]],
    constant: 0.1,
  });
  const links = linkList();
  for (const [to, from] of new Map(jumps.map(([to, from]) => [machine.address('a', inside(to)), from]))) {
    links.add(to, [[machine.address('b', inside(from)), 0.7]], 0.2);
    links.endGroup();
  }
  const blend = (from, to) => {
    const mean = graph.dot([0.4, 0.3, 0.2, 0.1], [load(to), ...offsets.map((offset) => load(from, offset))]);
    return machine.compile([{ array: to, offset: HERE, value: mean }], {}, spans).run;
  };
  compileHalo(machine, ['a', 'b'], periodic, mirror)();
  const passes = [blend('a', 'b'), machine.compileLinks(links), blend('b', 'a')];
  if (repeated) machine.repeat(passes)(times);
  else for (let round = 0; round < times; round++) for (const pass of passes) pass();
  return digestOf(machine.data);
}

/** One small Problem for each kind of box that a solver supports, at this resolution. */
export function problemsFor(text, resolution, keep = () => true) {
  const solver = resolveSolver(BUILT_IN, text);
  const problems = SHAPES.filter(keep)
    .map(sampleProblem)
    .filter((problem) => solver.supports(problem, resolution) === true);
  return { solver, problems };
}

/** The digests of the fields after each of some numbers of steps. */
export async function runFlow(solver, problem, resolution, context, stops) {
  const { timeStep } = solver.plan(problem, resolution);
  const simulation = await solver.start(problem, resolution, context);
  const digests = [];
  for (const steps of stops)
    digests.push(Object.values((await simulation.advance(steps * timeStep)).fields).map(digestOf));
  await simulation.dispose?.();
  return { digests, engine: simulation.engine };
}
