/** Divides a command's jobs between machines. It uses estimated costs and no clock, so every machine divides alike. */
import type { Shard } from '../../reports/results.js';
import { digestOf } from '../digest.js';
import type { Job } from '../execution/job.js';
import { UsageError } from '../usage-error.js';
import { VERSION } from '../version.js';

export type ShardChoice = Pick<Shard, 'index' | 'count'>;

const MOST_SHARDS = 10_000;

export function checkShard(given: string | ShardChoice): ShardChoice {
  const text = typeof given === 'string' ? given.trim() : `${given.index}/${given.count}`;
  const [index, count] =
    text
      .match(/^(\d+)\/(\d+)$/)
      ?.slice(1)
      .map(Number) ?? [];
  if (!(index >= 1 && index <= count && count <= MOST_SHARDS)) {
    throw new UsageError(`a shard is written i/n, with 1 <= i <= n <= ${MOST_SHARDS}, such as 2/4; not "${text}"`);
  }
  return { index, count };
}

/** For each cost, its share, from 0: the dearest goes first, each to the share that has least so far. */
export function balance(costs: readonly number[], count: number): number[] {
  const loads = new Array<number>(count).fill(0);
  const shares = new Array<number>(costs.length);
  for (const item of [...costs.keys()].sort((a, b) => costs[b] - costs[a] || a - b)) {
    shares[item] = loads.indexOf(Math.min(...loads));
    loads[shares[item]] += costs[item];
  }
  return shares;
}

/** A refinement is never divided, so each shard reaches whole verdicts. */
export function shardOf(jobs: readonly Job[], { index, count }: ShardChoice): Shard {
  // Whole milliseconds, so that a last-bit difference between two machines' logarithms cannot reorder two jobs.
  const costs = jobs.map(({ tasks }) => Math.round(1000 * tasks.reduce((total, { cost }) => total + cost.seconds, 0)));
  const positions = balance(costs, count).flatMap((share, position) => (share === index - 1 ? [position] : []));
  return { index, count, plan: digestOf([VERSION, jobs.map(({ tasks }) => tasks.map(({ task }) => task))]), positions };
}
