/** The flags of the regression gate. */
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Results } from '../../reports/results.js';
import { assertCanWrite } from '../atomic-write.js';
import { checkNumber } from '../settings.js';
import { UsageError } from '../usage-error.js';

export interface BaselineFlags {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly errorMargin?: string;
  readonly orderMargin?: string;
}

const DEFAULT_PATH = 'boltzmark.baseline.json';

export function addBaselineFlags(command: Command): Command {
  return command
    .option('--baseline <file>', 'also fail if an error has grown, or an order fallen, since this baseline')
    .option('--update-baseline', `write the passing results into the baseline (default file: ${DEFAULT_PATH})`)
    .option('--error-margin <fraction>', 'how much an error may grow against the baseline (default: 0.05)')
    .option('--order-margin <order>', 'how far an order may fall against the baseline (default: 0.05)');
}

/** Without its baseline, the replay of a regression would pass. */
function withReplayFlags(document: Results, words: readonly string[]): Results {
  const results = document.results.map((result) =>
    result.replay &&
    !result.replay.includes('--baseline') &&
    result.checks.some(({ gate, verdict }) => gate === 'regression' && verdict === 'fail')
      ? { ...result, replay: [...result.replay, ...words] }
      : result,
  );
  return { ...document, results };
}

/** Reads the baseline now, so that a bad one stops the command before anything runs. Returns the gate to apply afterwards. */
export async function baselineGate(flags: BaselineFlags): Promise<(document: Results) => Results> {
  if (flags.baseline === undefined && !flags.updateBaseline) {
    if (flags.errorMargin ?? flags.orderMargin)
      throw new UsageError('--error-margin and --order-margin go with --baseline');
    return (document) => document;
  }
  const [{ readBaseline, writeBaseline }, { applyBaseline, DEFAULT_MARGINS }, { updateBaseline }] = await Promise.all([
    import('../baseline/file.js'),
    import('../baseline/gate.js'),
    import('../baseline/update.js'),
  ]);
  const path = flags.baseline ?? DEFAULT_PATH;
  if (!flags.updateBaseline) {
    if (!existsSync(path)) throw new UsageError(`${path}: there is no such baseline; --update-baseline writes one`);
    const margin = (flag: string, given: string | number): number =>
      checkNumber(flag, { type: 'number', atLeast: 0 }, given);
    const margins = {
      error: margin('--error-margin', flags.errorMargin ?? DEFAULT_MARGINS.error),
      order: margin('--order-margin', flags.orderMargin ?? DEFAULT_MARGINS.order),
    };
    const baseline = readBaseline(path);
    const given = Object.entries({
      baseline: path,
      'error-margin': flags.errorMargin,
      'order-margin': flags.orderMargin,
    });
    const words = given.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, value]));
    return (document) => withReplayFlags(applyBaseline(document, baseline, margins), words);
  }

  const current = (): ReturnType<typeof readBaseline> => (existsSync(path) ? readBaseline(path) : { entries: [] });
  assertCanWrite(path);
  current();
  return (document) => {
    // Read again: another shard may have written to it during the run.
    const { baseline, recorded, refused, removed } = updateBaseline(current(), document);
    if (recorded + removed.length > 0) writeBaseline(path, baseline);
    const lines = [
      `${path}: ${recorded} recorded, ${baseline.entries.length - recorded} kept as they were`,
      ...refused.map(
        (result) => `  not recorded, since it did not pass: ${JSON.stringify(result.solver)} on ${result.case}`,
      ),
      ...removed.map(
        (entry) =>
          `  removed, since it no longer runs: ${JSON.stringify(entry.solver)} on ${JSON.stringify(entry.case)}`,
      ),
    ];
    process.stderr.write(`${lines.join('\n')}\n`);
    return document;
  };
}
