/** Progress on standard error: a live line in a terminal, a line now and then in a log, and nothing for a short command. */
import { formatSeconds } from '../../reports/format.js';
import type { Progress } from '../execution/progress.js';
import { gibibytes } from '../run/cost.js';

const MILLISECONDS = { terminal: 200, log: 5000, longestInLog: 60_000 };
/** A command expected to take longer than this says so before it starts. */
const SECONDS_WORTH_A_WARNING = 60;

export function progressDisplay(): { update(progress: Progress): void; clear(): void } {
  const { stderr } = process;
  const started = performance.now();
  let latest: Progress | undefined;
  let lastShown = 0;
  const draw = (): void => {
    const elapsed = performance.now() - started;
    if (!latest || (!stderr.isTTY && elapsed - lastShown < Math.min(elapsed / 4, MILLISECONDS.longestInLog))) return;
    lastShown = elapsed;
    const { done, total, fraction, running } = latest;
    const line = `${Math.floor(100 * fraction)}% after ${formatSeconds(elapsed / 1000)}, ${done} of ${total} runs done${running.length > 0 ? ': ' : ''}${running.slice(0, 2).join('; ')}`;
    stderr.write(stderr.isTTY ? `\r\u001b[K${line.slice(0, (stderr.columns || 80) - 1)}` : `${line}\n`);
  };
  const timer = setInterval(draw, stderr.isTTY ? MILLISECONDS.terminal : MILLISECONDS.log).unref();
  return {
    update(progress): void {
      const { seconds, bytes } = progress.estimate;
      if (!latest && seconds > SECONDS_WORTH_A_WARNING) {
        stderr.write(
          `estimate: about ${formatSeconds(seconds)} on one core${bytes > 2 ** 24 ? `, and ${gibibytes(bytes)} of memory for the largest run` : ''}\n`,
        );
      }
      if (!latest && progress.reused > 0)
        stderr.write(`resumed: ${progress.reused} of ${progress.reused + progress.total} runs reused\n`);
      latest = progress;
    },
    clear(): void {
      clearInterval(timer);
      if (stderr.isTTY && lastShown > 0) stderr.write('\r\u001b[K');
    },
  };
}
