import type { Command } from 'commander';
import { addBaselineFlags, type BaselineFlags, baselineGate } from '../baseline-flags.js';
import { examples } from '../examples.js';
import { addOutputFlags, assertWritable, type OutputFlags, publish } from '../output-flags.js';

export function reportCommand(root: Command): void {
  const command = root
    .command('report')
    .description('merge result documents, and render them without running anything')
    .argument('<results.json...>', 'documents written by --json');
  addBaselineFlags(addOutputFlags(command))
    .addHelpText(
      'after',
      examples(
        'report results.json --html report.html',
        'report shard-*.json --json results.json --junit junit.xml --markdown -',
        'report results.json --svg figures --latex orders.tex',
      ),
    )
    .action(async (files: string[], flags: OutputFlags & BaselineFlags) => {
      assertWritable(flags, files);
      const gate = await baselineGate(flags);
      await publish(gate((await import('../../commands/report.js')).report({ files })), flags);
    });
}
