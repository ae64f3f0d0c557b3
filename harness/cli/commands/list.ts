import type { Command } from 'commander';
import { checkChoice } from '../../settings.js';
import { unknownName } from '../../suggest.js';
import { examples } from '../examples.js';
import { addJsonFlag, answer, type OutputFlags } from '../output-flags.js';
import { catalogueOf } from '../selection-flags.js';

const KINDS = ['solvers', 'cases', 'papers'] as const;

async function list(kind: (typeof KINDS)[number], id: string | undefined, flags: OutputFlags): Promise<void> {
  const [{ listCases, listSolvers }, { listPapers }, views] = await Promise.all([
    import('../../commands/list.js'),
    import('../../papers/status.js'),
    import('../listings.js'),
  ]);
  const show = <Item extends { id: string }>(
    items: Item[],
    all: (items: Item[]) => string,
    one: (item: Item) => string,
  ): Promise<void> => {
    if (id === undefined)
      return answer(flags, items, () => `${all(items)}\n"boltzmark list ${kind} <id>" shows one in full.\n`);
    const item = items.find((candidate) => candidate.id === id);
    if (!item)
      throw unknownName(
        kind.slice(0, -1),
        id,
        items.map((candidate) => candidate.id),
      );
    return answer(flags, [item], () => `${one(item)}\n`);
  };
  if (kind === 'papers') return show(listPapers(), views.paperTable, views.paperInFull);
  const catalogue = await catalogueOf(flags);
  return kind === 'cases'
    ? show(listCases(catalogue), views.caseTable, views.caseInFull)
    : show(listSolvers(catalogue), views.solverTable, views.solverInFull);
}

export function listCommand(root: Command): void {
  const command = root
    .command('list')
    .description('list the solvers, the cases, or the papers with their claims')
    .argument('<kind>', KINDS.join(', '))
    .argument('[id]', 'show one in full: its options, parameters or claims');
  addJsonFlag(command)
    .addHelpText('after', examples('list solvers', 'list cases poiseuille', 'list papers --json -'))
    .action((kind: string, id: string | undefined, flags: OutputFlags) =>
      list(checkChoice('kind of list', KINDS, kind), id, flags),
    );
}
