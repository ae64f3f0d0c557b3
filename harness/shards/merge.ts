/** Joins result documents. A complete set of shards gives exactly the results of the undivided command. */
import { compareResults } from '../../reports/comparison.js';
import type { Results, Shard } from '../../reports/results.js';
import { UsageError } from '../usage-error.js';

export interface Part {
  readonly path: string;
  readonly document: Results;
}

type ShardPart = Part & { readonly shard: Shard };

function assertComplete(parts: readonly ShardPart[]): void {
  const [{ shard: first, path: firstPath }] = parts;
  for (const { path, shard, document } of parts) {
    if (shard.plan !== first.plan || shard.count !== first.count) {
      throw new UsageError(
        `${path} (shard ${shard.index}/${shard.count}) and ${firstPath} (shard ${first.index}/${first.count}) come from different commands or versions`,
      );
    }
    if (shard.index > shard.count || shard.positions.length > document.results.length) {
      throw new UsageError(
        `${path}: shard ${shard.index}/${shard.count} should hold ${shard.positions.length} results, and holds ${document.results.length}`,
      );
    }
    const twin = parts.find((other) => other.shard.index === shard.index && other.shard !== shard);
    if (twin)
      throw new UsageError(`shard ${shard.index}/${shard.count} is given twice: in ${path} and in ${twin.path}`);
  }
  const missing = Array.from({ length: first.count }, (_, index) => index + 1).filter(
    (index) => !parts.some(({ shard }) => shard.index === index),
  );
  if (missing.length > 0) {
    const names = missing
      .slice(0, 20)
      .map((index) => `${index}/${first.count}`)
      .join(', ');
    throw new UsageError(
      missing.length === 1
        ? `shard ${names} is missing`
        : `shards ${names}${missing.length > 20 ? ', ...' : ''} are missing`,
    );
  }
}

function joinShards(parts: readonly ShardPart[]): Results {
  assertComplete(parts);
  const ordered = parts.toSorted((a, b) => a.shard.index - b.shard.index);
  const results = ordered
    .flatMap(({ document, shard }) =>
      document.results.map((result, place) => ({
        result,
        position: shard.positions[place] ?? Number.MAX_SAFE_INTEGER,
      })),
    )
    .sort((a, b) => a.position - b.position)
    .map(({ result }) => result);
  const { shard: _, comparison, ...whole } = ordered[0].document;
  // Shards share a common error only if the user set it.
  const isSet = ordered.length > 1 && ordered.every(({ document }) => document.comparison?.error === comparison?.error);
  return {
    ...whole,
    results,
    ...(comparison && { comparison: compareResults(results, isSet ? (comparison.error ?? undefined) : undefined) }),
  };
}

/** Shards must be one complete set. Other documents follow one another; a result given twice is kept once. */
export function mergeResults(parts: readonly Part[]): Results {
  const shards = parts.flatMap((part): ShardPart[] =>
    part.document.shard ? [{ ...part, shard: { ...part.document.shard } }] : [],
  );
  const documents = [
    ...(shards.length > 0 ? [joinShards(shards)] : []),
    ...parts.map(({ document }) => document).filter(({ shard }) => !shard),
  ];
  if (documents.length === 0) throw new UsageError('there are no result documents to merge');
  if (documents.length === 1) return documents[0];
  const distinct = new Map(
    documents.flatMap(({ results }) => results).map((result) => [JSON.stringify(result), result]),
  );
  const { comparison: _, selected: __, ...rest }: Results = Object.assign({}, ...documents.toReversed());
  return { ...rest, command: 'report', results: [...distinct.values()] };
}
