import type { Command } from 'commander';
import type { ReferenceAnswer } from '../../commands/reference.js';
import { examples } from '../examples.js';
import { count } from '../execution-flags.js';
import { addJsonFlag, answer, type OutputFlags } from '../output-flags.js';
import { catalogueOf, paramOption, type SelectionFlags, selectionOf } from '../selection-flags.js';

function toCsv({ table, quantities }: ReferenceAnswer): string {
  const columns = table ?? { quantity: Object.keys(quantities), value: Object.values(quantities) };
  const values = Object.values(columns);
  const rows = values[0].map((_, row) => values.map((column) => column[row]).join());
  return `${[Object.keys(columns).join(), ...rows].join('\n')}\n`;
}

export function referenceCommand(root: Command): void {
  const command = root
    .command('reference')
    .description('print the true answer of a case as CSV, or its named quantities with --json')
    .argument('<case>', 'a case; see "boltzmark list cases"')
    .addOption(paramOption())
    .option('--points <n>', 'cell centres along each axis that varies (default: 64, or 16 in three dimensions)');
  addJsonFlag(command)
    .addHelpText('after', examples('reference poiseuille --points 32 --param height=2', 'reference womersley --json -'))
    .action(async (id: string, flags: SelectionFlags & OutputFlags & { points?: string }) => {
      const { reference } = await import('../../commands/reference.js');
      const found = reference({
        case: id,
        parameters: selectionOf(flags).parameters,
        points: count('--points', flags.points),
        catalogue: await catalogueOf(flags),
      });
      await answer(flags, found, () => toCsv(found));
    });
}
