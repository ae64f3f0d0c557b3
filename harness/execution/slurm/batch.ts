/** The folder through which a job array gets its tasks and returns their outcomes. It must be shared with the nodes. */
import { join } from 'node:path';
import type { CatalogueSource } from '../../catalogue.js';
import type { ExecutorContext } from '../executor.js';
import type { Task } from '../task.js';

export interface Batch extends Pick<ExecutorContext, 'engine' | 'threads'> {
  readonly workingFolder: string;
  readonly source: CatalogueSource;
  readonly tasks: readonly Task[];
  /** Element e of the array runs the tasks e, e + elements, e + 2 elements and so on. */
  readonly elements: number;
}

export const batchPath = (folder: string): string => join(folder, 'batch.json');
export const outcomeName = (task: number): string => `outcome-${task}.json`;
export const logPath = (folder: string, element: number): string => join(folder, `${element}.log`);
