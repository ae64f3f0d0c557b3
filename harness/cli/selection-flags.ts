/** The flags that say what to run. */
import { type Command, Option } from 'commander';
import type { Catalogue } from '../catalogue.js';
import type { Selection } from '../plan.js';
import { parseAssignments, parseNumber } from '../settings.js';
import { UsageError } from '../usage-error.js';

export interface SelectionFlags {
  readonly solver?: string[];
  readonly case?: string[];
  readonly param?: string[];
  readonly resolutions?: string;
}

export const repeatable = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((value, earlier: string[] = []) => [...earlier, value]);

export const solverOption = (): Option =>
  repeatable('--solver <id[:key=value,...]>', 'a solver and its options, such as bgk:lattice=D3Q19,tau=0.6');
export const caseOption = (): Option => repeatable('--case <id>', 'a case; see "boltzmark list cases"');
export const paramOption = (): Option => repeatable('--param <key=value>', 'a parameter of the case; repeatable');

export function addSelectionFlags(command: Command): Command {
  return command
    .addOption(solverOption())
    .addOption(caseOption())
    .addOption(paramOption())
    .option('--resolutions <n,n,...>', "cells across the unit length at each level (default: the case's own)");
}

export function selectionOf(flags: SelectionFlags): Selection {
  return {
    solvers: flags.solver,
    cases: flags.case,
    parameters: parseAssignments('--param', flags.param ?? []),
    resolutions: flags.resolutions?.split(',').map((text) => parseNumber('a resolution', text)),
  };
}

export function exactlyOne(flag: string, values: readonly string[] = []): string {
  if (values.length !== 1)
    throw new UsageError(
      `this command takes exactly one ${flag}${values.length > 1 ? '; "boltzmark verify" takes several' : ''}`,
    );
  return values[0];
}

/** Gives `--config` to each command that takes or lists solvers or cases. */
export function addConfigFlags(commands: readonly Command[]): void {
  const takesNames = (command: Command): boolean =>
    command.name() === 'list' ||
    command.options.some(({ long = '' }) => ['--solver', '--case', '--param'].includes(long));
  for (const command of commands.filter(takesNames)) {
    command
      .option(
        '--config <file>',
        'your own solvers, cases and suites (default: boltzmark.config.yaml or .json, if here)',
      )
      .option('--no-config', 'ignore the config in this folder');
  }
}

/** The solvers and cases that a command's names refer to. */
export async function catalogueOf(flags: object): Promise<Catalogue> {
  const { config } = flags as { config?: string | false };
  const [{ BUILT_IN }, { findConfig, loadConfig }] = await Promise.all([
    import('../catalogue.js'),
    import('../config/load-config.js'),
  ]);
  const path = config ?? findConfig();
  if (path === false || path === undefined) return BUILT_IN;
  // What a plugin logs must not mix with a document on standard output.
  globalThis.console = new console.Console(process.stderr);
  return loadConfig(path);
}
