/** Finished runs, saved one to a file as they end, so that a killed command can be resumed. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeAtomically } from '../atomic-write.js';
import type { Catalogue } from '../catalogue.js';
import { digestOf } from '../digest.js';
import { VERSION } from '../version.js';
import { isCrash, type Task, type TaskOutcome } from './task.js';

export interface RunStore {
  load(task: Task): TaskOutcome | undefined;
  save(task: Task, outcome: TaskOutcome): void;
}

const DAYS_KEPT = 14;
const SAVED_RUN = /^run-[0-9a-f]{24}\.json$/;

/** The version alone would miss an edit in a checkout, so the code and its data are read too. */
function buildDigest(): string {
  const hash = createHash('sha256').update(VERSION);
  for (const folder of ['references', 'solvers', 'harness'].map((name) =>
    fileURLToPath(new URL(`../../${name}`, import.meta.url)),
  )) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /(?<!\.d)\.(js|ts|json)$/.test(name),
    );
    for (const name of files.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex');
}

/** The store is a convenience: a folder that cannot be read or written only means that runs are made again. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function forgetOldRuns(folder: string): void {
  const oldest = Date.now() - DAYS_KEPT * 86_400_000;
  for (const path of readdirSync(folder)
    .filter((name) => SAVED_RUN.test(name))
    .map((name) => join(folder, name))) {
    if (statSync(path).mtimeMs < oldest) rmSync(path);
  }
}

/**
 * `settings` are whatever else an outcome depends on. There is no store for a catalogue that lives only in memory,
 * since nothing would tell that one of its solvers had changed.
 */
export async function openRunStore(
  folder: string,
  catalogue: Catalogue,
  tasks: readonly Task[],
  settings: unknown,
): Promise<RunStore | undefined> {
  if (!catalogue.source) return undefined;
  const fingerprintOf = catalogue.config && (await import('../config/fingerprint.js')).fingerprintOf;
  const build = buildDigest();
  const pairingOf = (task: Task): { solver: string; case: string } => ({
    solver: 'solver' in task ? task.solver : '',
    case: 'case' in task ? task.case : '',
  });
  // Taken before anything runs, so that a solver rebuilt meanwhile is not credited with the old one's results.
  const pairings = new Map(tasks.map(pairingOf).map((pairing) => [JSON.stringify(pairing), pairing]));
  const fingerprints = new Map([...pairings].map(([key, pairing]) => [key, fingerprintOf?.(catalogue, pairing)]));
  const fingerprint = (task: Task): unknown => [
    catalogue.config?.folder,
    fingerprints.get(JSON.stringify(pairingOf(task))),
  ];
  const pathOf = (task: Task): string =>
    join(folder, `run-${digestOf([build, settings, task, fingerprint(task)])}.json`);
  attempt(() => forgetOldRuns(folder));
  return {
    load(task): TaskOutcome | undefined {
      // The fields that such a run writes may have gone.
      if (task.kind === 'level' && task.fieldFile) return undefined;
      const saved = attempt(() => JSON.parse(readFileSync(pathOf(task), 'utf8')));
      return saved?.outcome && saved.digest === digestOf(saved.outcome) ? saved.outcome : undefined;
    },
    save(task, outcome): void {
      // A crash or a time-out may be the machine's fault, so it is tried again.
      if (isCrash(outcome) || ('failure' in outcome && outcome.failure?.verdict === 'error'))
        attempt(() => rmSync(pathOf(task), { force: true }));
      else attempt(() => writeAtomically(pathOf(task), JSON.stringify({ digest: digestOf(outcome), outcome })));
    },
  };
}
