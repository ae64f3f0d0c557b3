/** What made these results, and on which machine. */
import { formatLeftOut, formatSeconds } from '../../format.js';
import { distinct } from '../../groups.js';
import { facts, type Section } from '../parts.js';

export const provenance: Section = {
  title: 'Provenance',
  render(page) {
    const { command, environment, results, schemaVersion } = page;
    const runs = results.flatMap((result) => result.runs);
    const seconds = runs.reduce((total, { seconds = 0 }) => total + seconds, 0);
    return facts({
      Command: command && `boltzmark ${command}`,
      Version: environment && `boltzmark ${environment.boltzmark}, Node ${environment.node}`,
      Machine: environment && `${environment.processor}, ${environment.platform}`,
      Engines: distinct(runs.flatMap(({ engine }) => engine ?? [])).join(', '),
      'Time in solvers': seconds > 0 ? formatSeconds(seconds) : undefined,
      'Not run': formatLeftOut(page, Number.POSITIVE_INFINITY),
      'Result schema': String(schemaVersion),
    });
  },
};
