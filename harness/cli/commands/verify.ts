import type { Command } from 'commander';
import { examples } from '../examples.js';
import { addRunFlags, type RunFlags, runAndPublish } from '../execution-flags.js';
import { addSelectionFlags, repeatable, type SelectionFlags, selectionOf } from '../selection-flags.js';

export function verifyCommand(root: Command): void {
  const command = addSelectionFlags(
    root.command('verify').description('run solvers against references, and print a verdict for each pair'),
  )
    .option(
      '--suite <name>',
      'quick, standard, full, or a suite of the config (default: quick, unless --case or --paper is given)',
    )
    .addOption(repeatable('--paper <id[/experiment]>', 'test the claims of a paper; see "boltzmark list papers"'));
  addRunFlags(command)
    .addHelpText(
      'after',
      examples(
        'verify',
        'verify --suite standard --json results.json',
        'verify --solver trt --solver mrt:lattice=D3Q27 --case beltrami',
        'verify --case lid-cavity --param reynolds=400',
      ),
    )
    .action((flags: SelectionFlags & RunFlags & { suite?: string; paper?: string[] }) =>
      runAndPublish(flags, async (options) =>
        (await import('../../commands/verify.js')).verify({
          ...selectionOf(flags),
          ...options,
          suite: flags.suite,
          papers: flags.paper,
        }),
      ),
    );
}
