/** Most solvers run on few cases, so one matrix of all would be nearly empty. Cases that share solvers go in one block. */
import { type CaseGroup, distinct, failuresFirst } from '../groups.js';

export interface MatrixBlock {
  readonly solvers: readonly string[];
  readonly cases: readonly CaseGroup[];
}

/** So many solvers make one matrix, however sparse. */
const FEW_SOLVERS = 8;
/** As many as fit a printed page, unless one case alone has more. */
const MOST_SOLVERS = 18;

const solversOf = (cases: readonly CaseGroup[]): string[] =>
  distinct(cases.flatMap(({ results }) => results.map(({ solver }) => solver)));

export function matrixBlocks(cases: readonly CaseGroup[]): MatrixBlock[] {
  const blocks: { solvers: Set<string>; cases: Set<CaseGroup> }[] = [];
  const few = solversOf(cases).length <= FEW_SOLVERS;
  for (const group of cases.toSorted((a, b) => b.results.length - a.results.length)) {
    const own = solversOf([group]);
    const fits = blocks.map((block) => {
      const shared = own.filter((solver) => block.solvers.has(solver)).length;
      const union = block.solvers.size + own.length - shared;
      const welcome = few || shared === own.length || (2 * shared >= own.length && union <= MOST_SOLVERS);
      return { block, welcome, likeness: shared / union };
    });
    const best = fits
      .filter(({ welcome }) => welcome)
      .sort((a, b) => b.likeness - a.likeness)
      .at(0)?.block;
    if (!best) blocks.push({ solvers: new Set(own), cases: new Set([group]) });
    best?.cases.add(group);
    for (const solver of own) best?.solvers.add(solver);
  }
  const ordered = blocks.map((block): MatrixBlock => {
    const members = cases.filter((group) => block.cases.has(group));
    const results = members.flatMap((group) => group.results);
    const solvers = failuresFirst([...block.solvers], (solver) => results.filter((result) => result.solver === solver));
    return { solvers, cases: members };
  });
  return failuresFirst(ordered, (block) => block.cases.flatMap(({ results }) => results));
}
