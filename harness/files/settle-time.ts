/** At what time files are judged: the one given as a parameter, or else the one that they state, or else the case's default. */
import type { ResolvedCase } from '../catalogue.js';
import { messageOf, UsageError } from '../usage-error.js';
import type { FileHistory } from './read-history.js';
import { brief } from './table.js';

/** A solver with a fixed step ends this near the time asked for, and is judged at its own. */
export const SAME_TIME = 0.01;

export interface Settled extends ResolvedCase {
  readonly levels: readonly FileHistory[];
  readonly notes: readonly string[];
}

const isNear = (time: number, end: number): boolean => Math.abs(time - end) <= SAME_TIME * end;

function adopt(time: number, pose: (time: number) => ResolvedCase): ResolvedCase {
  try {
    return pose(time);
  } catch (error) {
    throw new UsageError(`the files state t = ${brief(time)}, but ${messageOf(error)}. Give --param time=...`);
  }
}

/** `pose` sets the case up at another time; it is absent if the user gave one. */
export function settleTime(
  levels: readonly FileHistory[],
  asked: ResolvedCase,
  pose?: (time: number) => ResolvedCase,
): Settled {
  const stated = levels[levels.length - 1].statedTime;
  const adopted = pose && stated !== undefined && 'time' in asked.parameters;
  const posed = adopted ? adopt(stated, pose) : asked;
  const { schedule } = posed.study.problem;
  if (schedule.kind !== 'transient') return { ...posed, levels, notes: [] };
  const end = schedule.endTime;
  const notes = new Set<string>();
  if (adopted) notes.add(`the time, ${brief(end)}, is the one that the file states`);
  else if (pose && stated === undefined)
    notes.add(`the file states no time: it is judged at the case's, ${brief(end)}`);
  const timed = levels.map((level): FileHistory => {
    const { history, statedTime = end } = level;
    const near = isNear(statedTime, end);
    if (!near && adopted)
      throw new UsageError(
        `the files are at different times, ${brief(statedTime)} and ${brief(end)}; a refinement needs one`,
      );
    if (!near && level.resolution === 0 && statedTime < end)
      throw new UsageError(
        `the time series ends at t = ${brief(statedTime)}, before ${brief(end)}; leave out --param time to judge that part`,
      );
    if (!near && level.resolution > 0)
      notes.add(`the file states t = ${brief(statedTime)}, but is judged at ${brief(end)}`);
    const time = near ? statedTime : end;
    const series =
      history.series.t?.length === 1 && level.resolution > 0 ? { ...history.series, t: [time] } : history.series;
    return { ...level, history: { final: { ...history.final, time }, series } };
  });
  return { ...posed, levels: timed, notes: [...notes] };
}
