import type { Command } from 'commander';
import { examples } from '../examples.js';
import { addOutputFlags, assertWritable, type OutputFlags, publish } from '../output-flags.js';

export function reportCommand(root: Command): void {
  const command = root
    .command('report')
    .description('merge result documents, and render them without running anything')
    .argument('<results.json...>', 'documents written by --json');
  addOutputFlags(command)
    .addHelpText(
      'after',
      examples(
        'report results.json --html report.html',
        'report shard-*.json --json results.json --junit junit.xml --markdown -',
        'report results.json --svg figures --latex orders.tex',
      ),
    )
    .action(async (files: string[], flags: OutputFlags) => {
      assertWritable(flags, files);
      await publish((await import('../../commands/report.js')).report({ files }), flags);
    });
}
