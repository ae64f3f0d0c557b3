import type { Command } from 'commander';
import { parseNumber } from '../../settings.js';
import { examples } from '../examples.js';
import { addRunFlags, type RunFlags, runAndPublish } from '../execution-flags.js';
import { addSelectionFlags, exactlyOne, type SelectionFlags, selectionOf } from '../selection-flags.js';

export function compareCommand(root: Command): void {
  const command = addSelectionFlags(
    root
      .command('compare')
      .description('put solvers side by side on one case: error, order, cost, and time to a common error'),
  ).option('--error <e>', 'the common error (default: the smallest that every passing solver reached)');
  addRunFlags(command)
    .addHelpText(
      'after',
      examples(
        'compare --case poiseuille',
        'compare --case beltrami --solver bgk:lattice=D3Q15 --solver bgk:lattice=D3Q27 --error 1e-3',
      ),
    )
    .action((flags: SelectionFlags & RunFlags & { error?: string }) =>
      runAndPublish(flags, async (options) => {
        const error = flags.error === undefined ? undefined : parseNumber('--error', flags.error);
        return (await import('../../commands/compare.js')).compare({
          ...selectionOf(flags),
          ...options,
          case: exactlyOne('--case', flags.case),
          error,
        });
      }),
    );
}
