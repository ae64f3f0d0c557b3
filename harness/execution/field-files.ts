/** Fields are too large for the result document, so the worker that holds one writes it to a file. */
import { join, resolve } from 'node:path';
import type { Snapshot } from '../../references/problem.js';
import { caseLabel } from '../../reports/format.js';
import { namer } from '../../reports/names.js';
import { renderVtk } from '../../reports/vtk.js';
import { assertCanWrite, writeAtomically } from '../atomic-write.js';
import { UsageError } from '../usage-error.js';
import type { Job } from './job.js';

/** The same jobs, with the finest run of each told where in `folder` its final fields go. */
export function withFieldFiles(jobs: readonly Job[], folder: string | undefined): readonly Job[] {
  if (folder === undefined) return jobs;
  assertCanWrite(join(folder, '.any'));
  if (jobs.length > 0 && jobs.every(({ tasks }) => tasks.length > 0 && tasks[0].task.kind !== 'level'))
    throw new UsageError('only a solver run on a case has fields to write');
  const finest = jobs.flatMap(({ tasks }) =>
    tasks.slice(-1).flatMap(({ task }) => (task.kind === 'level' ? task : [])),
  );
  const name = namer();
  const marked = new Map<object, string>(
    finest.map((task) => {
      const siblings = finest.filter((other) => other.case === task.case);
      return [task, resolve(folder, name(caseLabel(task, siblings), task.solver, `n${task.resolution}`))];
    }),
  );
  return jobs.map((job) => ({
    ...job,
    tasks: job.tasks.map((item) =>
      marked.has(item.task) ? { ...item, task: { ...item.task, fieldFile: marked.get(item.task) } } : item,
    ),
  }));
}

/** `stem` is the path without its extension, which follows from the grid.  */
export function writeFields(stem: string, snapshot: Snapshot): void {
  const { extension, content } = renderVtk(snapshot);
  writeAtomically(`${stem}.${extension}`, content);
}
