import type { Command } from 'commander';
import type { JudgeOptions } from '../../commands/judge.js';
import { parseNumber } from '../../settings.js';
import { addBaselineFlags, type BaselineFlags, baselineGate } from '../baseline-flags.js';
import { examples } from '../examples.js';
import { addFileFlags, assignmentsOf, type FileFlags, numberFlag } from '../file-flags.js';
import { addOutputFlags, assertWritable, type OutputFlags, publish } from '../output-flags.js';
import {
  caseOption,
  catalogueOf,
  exactlyOne,
  paramOption,
  type SelectionFlags,
  selectionOf,
} from '../selection-flags.js';

interface JudgeFlags
  extends SelectionFlags,
    FileFlags,
    OutputFlags,
    BaselineFlags,
    Pick<JudgeOptions, 'axes' | 'placement'> {
  readonly tolerance?: string;
  readonly mach?: string;
  readonly resolution?: string;
}

function toleranceOf(text: string | undefined): JudgeOptions['tolerance'] {
  if (!text?.includes('=')) return numberFlag('--tolerance', text);
  const bounds = Object.entries(assignmentsOf('--tolerance', [text]));
  return Object.fromEntries(bounds.map(([metric, bound]) => [metric, parseNumber(`--tolerance ${metric}`, bound)]));
}

export function judgeCommand(root: Command): void {
  const command = root
    .command('judge')
    .description("judge a solver's result files against a case")
    .argument('<files...>', 'tables, Tecplot, VTK, .npy or JSON: one solution, or one for each resolution')
    .addOption(caseOption())
    .addOption(paramOption());
  addFileFlags(command, 'what the columns hold, where their names do not say: x, y, z, t, ux, density, ...')
    .option('--axes <xy|yx|...>', 'of an array with no coordinates: the axis of each index')
    .option(
      '--placement <nodes|cells|padded>',
      'of such an array: on nodes, in cells, or in cells with one ghost layer',
    )
    .option(
      '--tolerance <T|metric=T,...>',
      "the most that the headline error may be, in place of the case's accuracy gates",
    )
    .option('--expect <order>', 'the order that the solver claims (default: 2)')
    .option('--mach <number>', "the solver's Mach number, if it is held under refinement")
    .option('--resolution <n>', "the grid behind a time series (default: the case's finest)");
  addBaselineFlags(addOutputFlags(command))
    .addHelpText(
      'after',
      examples(
        'judge cavity.vti --case lid-cavity --param reynolds=100',
        'judge n16.csv n32.csv n64.csv --case poiseuille --param viscosity=0.1',
        'judge tube.dat --case sod --columns x=2,density=rho --tolerance 0.005',
        'judge u.npy v.npy --case taylor-green --axes yx --placement cells',
      ),
    )
    .action(async (files: string[], flags: JudgeFlags) => {
      assertWritable(flags, files);
      const gate = await baselineGate(flags);
      const { judge } = await import('../../commands/judge.js');
      const document = await judge({
        files,
        case: exactlyOne('--case', flags.case),
        parameters: selectionOf(flags).parameters,
        columns: assignmentsOf('--columns', flags.columns),
        zone: flags.zone,
        axes: flags.axes,
        placement: flags.placement,
        tolerance: toleranceOf(flags.tolerance),
        expect: numberFlag('--expect', flags.expect),
        mach: numberFlag('--mach', flags.mach),
        resolution: numberFlag('--resolution', flags.resolution),
        catalogue: await catalogueOf(flags),
      });
      await publish(gate(document), flags);
    });
}
