/** An external program as a Solver. Its files pass through the same measuring code as any Snapshot. */
import type { Problem, Setting, SettingValues } from '../../references/problem.js';
import { cellCounts } from '../../solvers/mesh.js';
import type { Simulation, Solver, WholeRun } from '../../solvers/solver.js';
import type { ListedSolver, PosedCase } from '../catalogue.js';
import { type CommandEntry, DEFAULT_ORDER } from '../config/config.js';
import { acousticScaling, STEADY_PRECISION } from '../files/history-run.js';
import { assertSound } from '../run/soundness.js';
import { UNSTATED_TIME } from '../verdicts/end-time.js';
import type { Command, Invocation } from './invoke.js';
import { parametersNeeded, placeholdersOf } from './placeholders.js';
import { MOST_SAMPLED_CELLS } from './problem-json.js';

async function readRun({ entry, posed, problem, resolution }: Invocation, paths: string[]): Promise<WholeRun> {
  const { readHistory } = await import('../files/read-history.js');
  const read = await readHistory(paths, problem, { columns: entry.columns, study: posed.study });
  const { final, series } = read.history;
  // A time series alone has no points, and does not show its grid.
  if (read.resolution > 0) assertSound(problem, final);
  const broken = Object.keys(series).find((name) => !series[name].every(Number.isFinite));
  if (broken) throw Object.assign(new Error(`${broken} is not finite at some times`), { name: 'Divergence' });
  const stated = entry.precision ?? (problem.schedule.kind === 'steady' ? STEADY_PRECISION : 0);
  const endTime = problem.schedule.kind === 'transient' ? problem.schedule.endTime : undefined;
  const isTimeAssumed = endTime !== undefined && read.statedTime !== final.time;
  // A log may run on beyond the end, and is judged up to it.
  const time = read.resolution === 0 ? Math.min(final.time, endTime ?? final.time) : final.time;
  return {
    final: { ...final, time, precision: Math.max(final.precision ?? 0, stated) || undefined },
    series,
    found: {
      spacing: problem.domain.unitLength / (read.resolution || resolution),
      ...acousticScaling(problem, entry.mach),
      details: { read: read.mapping, ...(isTimeAssumed && UNSTATED_TIME) },
    },
  };
}

function supports(
  entry: CommandEntry,
  { parameters, study }: PosedCase,
  problem: Problem,
  resolution: number,
): true | string {
  const missing = parametersNeeded(entry).find((name) => parameters[name] === undefined);
  if (missing) return `its command takes {${missing}}, and the case has no such parameter`;
  if (!placeholdersOf(entry).has('problem'))
    return !study.companions?.length || 'the case is several flows, which only {problem} tells apart';
  const cells = cellCounts(problem.domain, resolution).reduce((product, count) => product * count);
  return cells <= MOST_SAMPLED_CELLS || `{problem} holds at most ${MOST_SAMPLED_CELLS} cells, not ${cells}`;
}

const declare = (value: number | string): Setting =>
  typeof value === 'number'
    ? { type: 'number', default: value, summary: 'an option of the command' }
    : { type: 'text', default: value, summary: 'an option of the command' };

export function commandDefinition(
  command: Command,
  order: Solver['order'] = { bulk: DEFAULT_ORDER, wall: DEFAULT_ORDER },
): Omit<ListedSolver, 'id' | 'suite'> {
  const { entry } = command;
  const unposed = 'an external program runs only the cases that it is given by name';
  return {
    summary: entry.summary ?? `The command ${entry.command.join(' ')}`,
    options: Object.fromEntries(Object.entries(entry.options ?? {}).map(([name, value]) => [name, declare(value)])),
    create: () => ({ order, supports: () => unposed, start: () => Promise.reject(new Error(unposed)) }),
    createFor: (options: SettingValues, posed): Solver => ({
      order,
      supports: (problem, resolution) => supports(entry, posed, problem, resolution),
      start(problem, resolution, { signal }): Simulation {
        const invocation = { ...command, posed, options, problem, resolution, signal };
        const runAll = async (): Promise<WholeRun> =>
          (await import('./invoke.js')).invoke(invocation, (paths) => readRun(invocation, paths));
        return { runAll, advance: async () => (await runAll()).final };
      },
    }),
  };
}
