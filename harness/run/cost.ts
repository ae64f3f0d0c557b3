/** What a run will cost. The estimates depend on no clock, so every machine builds the same suites and shards. */
import { totalmem } from 'node:os';
import type { Study } from '../../references/case.js';
import type { Problem, Schedule } from '../../references/problem.js';
import { capacityOf, type EngineChoice } from '../../solvers/kernel/engine.js';
import { cellCounts } from '../../solvers/mesh.js';
import type { Solver } from '../../solvers/solver.js';
import { UsageError } from '../usage-error.js';

export interface Cost {
  /** On a nominal core that makes 1e8 D2Q9 BGK updates a second. */
  readonly seconds: number;
  readonly steps: number;
  /** The solver's own arrays. */
  readonly bytes: number;
  /** Memory needed beside them, outside the engine's reach. */
  readonly otherBytes?: number;
  readonly nodes: number;
}

const NOMINAL = { secondsPerUpdate: 1e-8, secondsPerStep: 1e-7, secondsPerNode: 1e-6, secondsPerRun: 0.03 };
/** Coordinates, weights and fields of a Snapshot, a second one for the steady test, and the reference's fields. */
const MEASURING_BYTES_PER_NODE = 200;
/** Each companion's final Snapshot is kept until all are measured: coordinates, weights and six fields. */
const SNAPSHOT_BYTES_PER_NODE = 80;
/** A run longer than this would take years. */
const MOST_STEPS = 1e11;

export const problemsOf = (study: Study): Problem[] => [study.problem, ...(study.companions ?? [])];

/** A steady run loses about one e-fold of its error in each interval. */
export function expectedDuration(schedule: Schedule): number {
  return schedule.kind === 'transient'
    ? schedule.endTime
    : Math.min(schedule.maxTime, schedule.interval * Math.max(2, -Math.log(schedule.tolerance)));
}

export function estimateCost(solver: Solver, study: Study, resolution: number): Cost {
  const costs = problemsOf(study).map((problem): Cost => {
    const plan = solver.plan?.(problem, resolution);
    const nodes = plan?.nodes ?? cellCounts(problem.domain, resolution).reduce((product, count) => product * count);
    const steps = plan ? expectedDuration(problem.schedule) / plan.timeStep : resolution ** 2;
    const perStep = nodes * (plan?.nodeCost ?? 1) * NOMINAL.secondsPerUpdate + NOMINAL.secondsPerStep;
    return {
      seconds: NOMINAL.secondsPerRun + nodes * NOMINAL.secondsPerNode + steps * perStep,
      steps,
      nodes,
      bytes: plan?.bytes ?? 0,
    };
  });
  const largest = (key: 'steps' | 'bytes' | 'nodes'): number => Math.max(...costs.map((cost) => cost[key]));
  return {
    seconds: costs.reduce((total, cost) => total + cost.seconds, 0),
    steps: largest('steps'),
    bytes: largest('bytes'),
    otherBytes: costs.slice(1).reduce((total, { nodes }) => total + nodes * SNAPSHOT_BYTES_PER_NODE, 0),
    nodes: largest('nodes'),
  };
}

export const memoryNeeded = ({ bytes, otherBytes = 0, nodes }: Cost): number =>
  bytes + otherBytes + nodes * MEASURING_BYTES_PER_NODE;
export const memoryAvailable = (): number =>
  Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
export const gibibytes = (bytes: number): string => `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;

/** Refuses a run that cannot finish here, before anything is allocated. */
export async function assertAffordable(label: string, cost: Cost, engine: EngineChoice): Promise<void> {
  if (memoryNeeded(cost) > memoryAvailable()) {
    throw new UsageError(
      `${label} needs ${gibibytes(memoryNeeded(cost))} of memory, and this machine has ${gibibytes(memoryAvailable())}; choose a lower resolution`,
    );
  }
  if (cost.bytes > 2 ** 30 && cost.bytes > (await capacityOf(engine))) {
    throw new UsageError(
      `${label} needs ${gibibytes(cost.bytes)} of memory, and the kernel engine addresses ${gibibytes(await capacityOf(engine))}; choose a lower resolution`,
    );
  }
  if (!(cost.steps <= MOST_STEPS))
    throw new UsageError(
      `${label} would take ${cost.steps.toExponential(1)} time steps; the limit is ${MOST_STEPS.toExponential(0)}`,
    );
}
