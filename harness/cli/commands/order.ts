import type { Command } from 'commander';
import { examples } from '../examples.js';
import { addFileFlags, assignmentsOf, type FileFlags, numberFlag } from '../file-flags.js';
import { addOutputFlags, assertWritable, type OutputFlags, publish } from '../output-flags.js';

export function orderCommand(root: Command): void {
  const command = root
    .command('order')
    .description('find the order of a table of errors, or the order, limit and GCI of a table of values')
    .argument('<file>', 'a table with one row for each grid');
  addFileFlags(command, 'n (cells across) or h (spacing), and error or value')
    .option('--expect <order>', 'fail unless the finest grids reach this order')
    .option('--dimensions <2|3>', 'n counts all the cells of a grid of so many dimensions');
  addOutputFlags(command)
    .addHelpText(
      'after',
      examples('order errors.txt --columns n=1,error=2 --expect 2', 'order drag.csv --columns h=dx,value=cd'),
    )
    .action(async (file: string, flags: FileFlags & OutputFlags & { dimensions?: string }) => {
      assertWritable(flags, [file]);
      const { order } = await import('../../commands/order.js');
      const document = await order({
        file,
        columns: assignmentsOf('--columns', flags.columns),
        zone: flags.zone,
        expect: numberFlag('--expect', flags.expect),
        dimensions: numberFlag('--dimensions', flags.dimensions),
      });
      await publish(document, flags);
    });
}
