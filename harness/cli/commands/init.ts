import type { Command } from 'commander';
import { examples } from '../examples.js';

export function initCommand(root: Command): void {
  root
    .command('init')
    .description('write a config and a small working solver, to replace with your own')
    .argument('[folder]', 'where to write them (default: here)')
    .addHelpText('after', examples('init', 'init verification'))
    .action(async (folder?: string) => {
      const [solver, config] = (await import('../../commands/init.js')).init({ folder });
      const verify = folder === undefined ? 'boltzmark verify' : `boltzmark verify --config ${config}`;
      process.stdout.write(
        `wrote ${config} and ${solver}\nRun "${verify}", then put your own program in its "command".\n`,
      );
    });
}
