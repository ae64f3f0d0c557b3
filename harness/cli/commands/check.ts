import type { Command } from 'commander';
import { parseNumber } from '../../settings.js';
import { examples } from '../examples.js';
import { addRunFlags, count, type RunFlags, runAndPublish } from '../execution-flags.js';
import { solverOption } from '../selection-flags.js';

export function checkCommand(root: Command): void {
  const command = root
    .command('check')
    .description('test conservation, symmetry and moment properties on random flows')
    .addOption(solverOption())
    .option('--seed <n>', 'the same seed gives the same flows (default: 1)')
    .option('--trials <n>', 'random flows for each property (default: 5)');
  addRunFlags(command)
    .addHelpText('after', examples('check', 'check --solver mrt:lattice=D3Q27 --seed 7 --trials 100'))
    .action((flags: RunFlags & { solver?: string[]; seed?: string; trials?: string }) =>
      runAndPublish(flags, async (options) => {
        const seed = flags.seed === undefined ? undefined : parseNumber('--seed', flags.seed);
        return (await import('../../commands/check.js')).check({
          ...options,
          solvers: flags.solver,
          seed,
          trials: count('--trials', flags.trials),
        });
      }),
    );
}
