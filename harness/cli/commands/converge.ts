import type { Command } from 'commander';
import { examples } from '../examples.js';
import { addRunFlags, type RunFlags, runAndPublish } from '../execution-flags.js';
import { addSelectionFlags, exactlyOne, type SelectionFlags, selectionOf } from '../selection-flags.js';

export function convergeCommand(root: Command): void {
  addRunFlags(
    addSelectionFlags(
      root.command('converge').description('refine one solver on one case, and show the error and order at each level'),
    ),
  )
    .addHelpText(
      'after',
      examples(
        'converge --solver bgk --case poiseuille --resolutions 16,32,64',
        'converge --solver mrt:tau=0.6 --case drifting-taylor-green --param driftX=0.3',
      ),
    )
    .action((flags: SelectionFlags & RunFlags) =>
      runAndPublish(flags, async (options) =>
        (await import('../../commands/converge.js')).converge({
          ...selectionOf(flags),
          ...options,
          solver: exactlyOne('--solver', flags.solver),
          case: exactlyOne('--case', flags.case),
        }),
      ),
    );
}
