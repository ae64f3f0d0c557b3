/** The command line: it parses arguments and calls the library. Commands load what they need only when they run. */
import { Command, CommanderError } from 'commander';
import { messageOf, UsageError } from '../usage-error.js';
import { VERSION } from '../version.js';
import { COMMANDS } from './commands/index.js';
import { interruption } from './interruption.js';
import { addConfigFlags } from './selection-flags.js';

const AFTER_HELP = `
Examples:
  boltzmark verify                                     the quick suite
  boltzmark converge --solver bgk:tau=0.6 --case poiseuille --resolutions 16,32,64
  boltzmark compare --case taylor-green
  boltzmark list cases

Exit status: 0 all passed; 1 a check failed, or a solver crashed or diverged; 2 wrong usage or input, or nothing to run.`;

function program(): Command {
  const root = new Command('boltzmark')
    .description('Verify and benchmark lattice Boltzmann and kinetic flow solvers.')
    .version(VERSION)
    .addHelpText('after', AFTER_HELP)
    .configureOutput({
      outputError: (text, write) => write(text.replace('\n(Did you mean', '; did you mean').replace('?)', '?')),
    })
    .exitOverride();
  for (const define of COMMANDS) define(root);
  addConfigFlags(root.commands);
  return root;
}

export async function main(argv: readonly string[]): Promise<void> {
  // A reader such as `head` may leave early; that is no failure of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await program().parseAsync(argv, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else if (interruption.signal.aborted) {
      process.stderr.write('interrupted\n');
      process.exit(interruption.signal.reason);
    } else {
      const detail = process.env.BOLTZMARK_DEBUG && error instanceof Error ? error.stack : messageOf(error);
      process.stderr.write(`error: ${detail}\n`);
      process.exitCode = error instanceof UsageError ? 2 : 1;
    }
  }
}
