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

/** The solvers and cases that a command's names refer to. */
export async function catalogueOf(_flags: object): Promise<Catalogue> {
  return (await import('../catalogue.js')).BUILT_IN;
}
