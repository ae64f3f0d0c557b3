/** From a solver's files to what a case measures. */
import { basename } from 'node:path';
import type { History, Study } from '../../references/case.js';
import type { Problem, Snapshot } from '../../references/problem.js';
import { UsageError } from '../usage-error.js';
import { framesOf, rowsByTime } from './frames.js';
import { describeMapping, isSeries } from './map-columns.js';
import { type MapOptions, type MappedFile, mapFiles } from './map-files.js';
import { type FileFrame, mergeFrames } from './merge-frames.js';
import { blaming } from './table.js';

export interface ReadOptions extends MapOptions {
  /** With the Study, a time series is read if it observes one, and a centreline if its table is of centrelines. */
  readonly study?: Pick<Study, 'observe' | 'table'>;
  /** Of fields at several times, those after this one are passed over. */
  readonly until?: number;
}

export interface FileHistory {
  /** For a time series alone, `final` has no points. */
  readonly history: History;
  /** From the grid; 0 for a time series alone. */
  readonly resolution: number;
  /** Which column was taken for what, in words. */
  readonly mapping: string;
  /** The last time in the files, if they give one. */
  readonly statedTime?: number;
}

const describe = ({ path, mapping }: MappedFile): string => `${basename(path)}: ${describeMapping(mapping)}`;

/** A restart repeats some times; the later row counts. */
function seriesOf({ path, mapping }: MappedFile): History['series'] {
  const rows = blaming(path, () => rowsByTime(mapping.t.values)).map(([, repeats]) => repeats[repeats.length - 1]);
  return Object.fromEntries(
    Object.entries(mapping).map(([name, { values }]) => [name, rows.map((row) => values[row])]),
  );
}

function observed(snapshots: readonly Snapshot[], observe: Study['observe']): History['series'] {
  const samples = observe
    ? snapshots.map((snapshot): Record<string, number> => ({ t: snapshot.time, ...observe(snapshot) }))
    : [];
  return Object.fromEntries(Object.keys(samples[0] ?? {}).map((name) => [name, samples.map((sample) => sample[name])]));
}

function fieldHistories(
  files: readonly MappedFile[],
  problem: Problem,
  { study, until = Number.POSITIVE_INFINITY }: ReadOptions,
): FileHistory[] {
  const profiles = study?.table?.().component !== undefined;
  const frames = files.flatMap(({ path, table, mapping }) =>
    blaming(path, () => framesOf(problem, mapping, profiles, table.time)).map(
      (frame): FileFrame => ({ ...frame, path }),
    ),
  );
  const endTime = problem.schedule.kind === 'transient' ? problem.schedule.endTime : 0;
  return [...new Set(frames.map(({ resolution }) => resolution))]
    .sort((a, b) => a - b)
    .map((resolution) => {
      const level = frames.filter((frame) => frame.resolution === resolution);
      const own = files.filter(({ path }) => level.some((frame) => frame.path === path));
      const merged = mergeFrames(level, profiles).filter(({ time = 0 }, index) => index === 0 || time <= until);
      // A time in a lone header may be in steps or on the wall clock, so only a column or a sequence is relied on.
      const timed = merged.length > 1 || own.some(({ mapping }) => mapping.t);
      const snapshots = merged.map(
        ({ coordinates, weights, fields, axes, precision, time = endTime }): Snapshot => ({
          coordinates,
          weights,
          fields,
          axes,
          precision,
          time: timed ? time : endTime,
        }),
      );
      return {
        history: { final: snapshots[snapshots.length - 1], series: observed(snapshots, study?.observe) },
        resolution,
        mapping: `${own.map(describe).join('; ')} (${level[0].grid})`,
        statedTime: merged[merged.length - 1].time,
      };
    });
}

/** One History for each resolution among the files, coarse to fine. NaN is left in the fields. */
export async function readHistories(
  paths: readonly string[],
  problem: Problem,
  options: ReadOptions = {},
): Promise<FileHistory[]> {
  if (paths.length === 0) throw new UsageError('no file was given');
  const hasHistory = Boolean(options.study?.observe);
  const files = await mapFiles(paths, problem, options, hasHistory);
  const [logged, ...otherSeries] = files.filter(({ mapping }) => hasHistory && isSeries(mapping));
  const levels = fieldHistories(
    files.filter((file) => file !== logged && !otherSeries.includes(file)),
    problem,
    options,
  );
  if (!logged) return levels;
  if (otherSeries.length > 0 || levels.length > 1)
    throw new UsageError(`${logged.path}: a time series does not show its resolution; judge one run at a time`);
  const series = seriesOf(logged);
  const time = series.t[series.t.length - 1];
  const final = levels[0]?.history.final ?? { time, coordinates: {}, weights: new Float64Array(), fields: {} };
  const mapping = [`${describe(logged)} (${series.t.length} times)`, ...levels.map((level) => level.mapping)].join(
    '; ',
  );
  return [{ history: { final, series }, resolution: levels[0]?.resolution ?? 0, mapping, statedTime: time }];
}

/** The files of one run. Throws a UsageError if they are unreadable, ambiguous or cover only part of the domain. */
export async function readHistory(
  paths: readonly string[],
  problem: Problem,
  options: ReadOptions = {},
): Promise<FileHistory> {
  const levels = await readHistories(paths, problem, options);
  if (levels.length > 1)
    throw new UsageError(
      `${paths.join(', ')}: the files are on different grids, of resolution ${levels.map(({ resolution }) => resolution).join(' and ')}`,
    );
  return levels[0];
}
