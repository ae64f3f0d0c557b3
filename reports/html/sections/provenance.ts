/** What made these results, and on which machine. */
import { formatSeconds } from '../../format.js';
import { distinct } from '../../groups.js';
import { facts, type Section } from '../parts.js';

export const provenance: Section = {
  title: 'Provenance',
  render({ command, environment, results, schemaVersion }) {
    const runs = results.flatMap((result) => result.runs);
    const seconds = runs.reduce((total, { seconds = 0 }) => total + seconds, 0);
    return facts({
      Command: command && `boltzmark ${command}`,
      Version: environment && `boltzmark ${environment.boltzmark}, Node ${environment.node}`,
      Machine: environment && `${environment.processor}, ${environment.platform}`,
      Engines: distinct(runs.flatMap(({ engine }) => engine ?? [])).join(', '),
      'Time in solvers': seconds > 0 ? formatSeconds(seconds) : undefined,
      'Result schema': String(schemaVersion),
    });
  },
};
