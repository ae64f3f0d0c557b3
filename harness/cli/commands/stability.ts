import type { Command } from 'commander';
import { parseAssignments, parseNumber } from '../../settings.js';
import type { Analysis } from '../../stability/request.js';
import { examples } from '../examples.js';
import { count } from '../execution-flags.js';
import { addOutputFlags, assertWritable, type OutputFlags, publish } from '../output-flags.js';
import { catalogueOf, repeatable, solverOption } from '../selection-flags.js';

type TextFlag = 'velocity' | 'wavevector' | 'temperature' | 'analyses' | 'taus' | 'divisions';

interface Flags extends OutputFlags, Readonly<Partial<Record<TextFlag, string>>> {
  readonly solver?: string[];
  readonly set?: string[];
  readonly continuous?: boolean;
  readonly requireStable?: boolean;
}

/** A shorter command says nothing of its progress. */
const QUIET_MILLISECONDS = 3000;

const numbers = (flag: string, text: string | undefined): number[] | undefined =>
  text?.split(',').map((part) => parseNumber(`each part of ${flag}`, part));

async function run(flags: Flags): Promise<void> {
  assertWritable(flags);
  const { stability } = await import('../../commands/stability.js');
  const document = await stability({
    solvers: flags.solver ?? [],
    velocity: numbers('--velocity', flags.velocity),
    wavevector: numbers('--wavevector', flags.wavevector),
    temperature: flags.temperature === undefined ? undefined : parseNumber('--temperature', flags.temperature),
    settings: parseAssignments('--set', flags.set ?? []),
    continuous: flags.continuous,
    analyses: flags.analyses === 'none' ? [] : (flags.analyses?.split(',') as Analysis[] | undefined),
    taus: numbers('--taus', flags.taus),
    divisions: count('--divisions', flags.divisions),
    requireStable: flags.requireStable,
    catalogue: await catalogueOf(flags),
    onProgress: (task) => performance.now() > QUIET_MILLISECONDS && process.stderr.write(`${task}\n`),
  });
  await publish(document, flags);
}

export function stabilityCommand(root: Command): void {
  const command = root
    .command('stability')
    .description('linear stability and dispersion of a scheme about a uniform flow, in lattice units')
    .addOption(solverOption())
    .option('--velocity <ux,uy[,uz]>', 'of the flow (default: at rest); limits are found along it, or along x')
    .option('--wavevector <kx,ky[,kz]>', 'give the spectral radius at this wave vector, and nothing else')
    .option('--temperature <t>', "of a gas, in the solver's own unit")
    .addOption(repeatable('--set <key=value>', 'what a case would fix, such as gamma, prandtl, diffusivity or tau'))
    .option('--continuous', 'analyse the discrete-velocity equations, continuous in space and time')
    .option('--analyses <list>', 'some of limits,map,dispersion, or none (default: all)')
    .option('--taus <t,t,...>', 'the relaxation times at which to find the limits')
    .option('--divisions <n>', 'try the multiples of pi/n as wavenumbers (default: by the size of the scheme)')
    .option('--require-stable', 'fail if a solver is unstable in this flow');
  addOutputFlags(command)
    .addHelpText(
      'after',
      examples(
        'stability --solver bgk:tau=0.55 --velocity 0.35,0 --wavevector 2.258,0 --json',
        'stability --solver bgk --solver trt --solver mrt --html stability.html',
        'stability --solver ddf-d2q13 --continuous --set gamma=5/3 --taus 0.05,0.1',
      ),
    )
    .action(run);
}
