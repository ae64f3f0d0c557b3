import type { Command } from 'commander';
import { ENGINES, type EngineChoice } from '../../../solvers/kernel/engine.js';
import { parseNumber } from '../../settings.js';
import { examples } from '../examples.js';
import { runAndPublish } from '../execution-flags.js';
import { addOutputFlags, type OutputFlags } from '../output-flags.js';
import { repeatable, solverOption } from '../selection-flags.js';

type BenchFlags = OutputFlags &
  Readonly<Partial<Record<'solver' | 'size' | 'engine' | 'threads', string[]>>> & { readonly seconds?: string };

const listed = (texts?: readonly string[]): string[] | undefined => texts?.flatMap((text) => text.split(','));

export function benchCommand(root: Command): void {
  const command = root
    .command('bench')
    .description('time solvers in million node updates a second (MLUPS), beside the limit that memory sets')
    .addOption(solverOption())
    .addOption(repeatable('--size <NxN[xN],...>', 'cells along each axis, such as 256x256 or 128x128x128'))
    .addOption(repeatable(`--engine <${ENGINES.join('|')},...>`, 'which kernels run (default: auto)'))
    .addOption(repeatable('--threads <n,...>', 'threads within the run (default: 1)'))
    .option('--seconds <s>', 'time for each combination; large grids take longer (default: 1)');
  addOutputFlags(command)
    .addHelpText(
      'after',
      examples(
        'bench --solver bgk --size 128x128x128',
        'bench --solver bgk --solver mrt --size 256x256,32x32x32 --engine wasm,native --html speed.html',
      ),
    )
    .action(({ solver = [], size, engine, threads, seconds, ...flags }: BenchFlags) =>
      runAndPublish(flags, async ({ catalogue, signal, onProgress }) =>
        (await import('../../commands/bench.js')).bench({
          catalogue,
          signal,
          onProgress,
          solvers: solver,
          sizes: listed(size) ?? [],
          engines: listed(engine) as EngineChoice[] | undefined,
          threads: listed(threads)?.map((text) => parseNumber('--threads', text)),
          seconds: seconds === undefined ? undefined : parseNumber('--seconds', seconds),
        }),
      ),
    );
}
