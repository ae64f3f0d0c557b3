import type { Gate, Study } from '../../references/case.js';
import { atMost } from '../../references/measures/gates.js';
import type { SettingValues } from '../../references/settings.js';
import type { Results, Run } from '../../reports/results.js';
import { BUILT_IN, type Catalogue, resolveCase } from '../catalogue.js';
import { documentOf } from '../document.js';
import { PLACEMENTS } from '../files/array-grid.js';
import { notesOn } from '../files/file-notes.js';
import { runOfHistory } from '../files/history-run.js';
import type { MapOptions } from '../files/map-files.js';
import { readHistories } from '../files/read-history.js';
import { replayOf } from '../files/replay.js';
import { SAME_TIME, settleTime } from '../files/settle-time.js';
import { checkChoice, checkNumber } from '../settings.js';
import { unknownName } from '../suggest.js';
import { UNSTATED_TIME } from '../verdicts/end-time.js';
import { judgeRuns } from '../verdicts/judge-runs.js';

export interface JudgeOptions extends MapOptions {
  /** One file, the fields of one solution in several, or a solution at each of several resolutions. */
  readonly files: readonly string[];
  readonly case: string;
  /** Without `time`, a case that has one takes it from the files, if they state it. */
  readonly parameters?: SettingValues;
  /** In place of the case's accuracy gates: the most that its headline error may be, or each named metric. */
  readonly tolerance?: number | Readonly<Record<string, number>>;
  /** The order that the solver claims. Default: 2. */
  readonly expect?: number;
  /** The solver's Mach number, if it is held under refinement: the gates then allow for compressibility. */
  readonly mach?: number;
  /** Of a time series, which does not show its grid. Default: the case's finest. */
  readonly resolution?: number;
  readonly catalogue?: Catalogue;
}

const USUAL_ORDER = 2;

const positive = (label: string, value: number | undefined): number | undefined =>
  value === undefined ? undefined : checkNumber(label, { type: 'number', above: 0 }, value);

function withTolerance(study: Study, tolerance: JudgeOptions['tolerance'], finest: Run): Study {
  if (tolerance === undefined) return study;
  const bounds = Object.entries(typeof tolerance === 'object' ? tolerance : { [study.headline]: tolerance });
  const own = bounds.map(([metric, bound]): Gate => {
    const max = checkNumber('the tolerance', { type: 'number', atLeast: 0 }, bound);
    if (!finest.failure && !Object.hasOwn(finest.metrics, metric))
      throw unknownName('metric of these files for the tolerance', metric, Object.keys(finest.metrics));
    return {
      ...atMost(metric, max, "the tolerance given, in place of the case's own"),
      min: finest.metrics[metric] < 0 ? -max : undefined,
    };
  });
  return { ...study, gates: (context) => [...own, ...study.gates(context).filter(({ kind }) => kind === 'order')] };
}

/** Judges the files that a solver has already written. Throws a UsageError if they cannot be read without doubt. */
export async function judge(options: JudgeOptions): Promise<Results> {
  const { files, case: id, parameters: given = {}, catalogue = BUILT_IN } = options;
  const order = positive('the expected order', options.expect) ?? USUAL_ORDER;
  const [mach, resolution] = [
    positive('the Mach number', options.mach),
    positive('the resolution', options.resolution),
  ];
  const asked = resolveCase(catalogue, id, given);
  const read = await readHistories(files, asked.study.problem, {
    ...options,
    placement: options.placement && checkChoice('placement', PLACEMENTS, options.placement),
    study: asked.study,
    until: 'time' in given ? Number(asked.parameters.time) * (1 + SAME_TIME) : undefined,
  });
  const pose = (time: number): typeof asked => resolveCase(catalogue, id, { ...given, time });
  const { study, parameters, levels, notes } = settleTime(read, asked, 'time' in given ? undefined : pose);
  const assumed = resolution ?? Math.max(...study.resolutions);
  const isTransient = study.problem.schedule.kind === 'transient';
  const runs = levels.map((level) =>
    runOfHistory(study, level.history, {
      resolution: level.resolution || assumed,
      mach,
      details: isTransient && level.statedTime === undefined ? UNSTATED_TIME : undefined,
    }),
  );
  const gated = withTolerance(study, options.tolerance, runs[runs.length - 1]);
  const judgement = judgeRuns({ order: { bulk: order, wall: order } }, gated, runs);
  const assumption = `a time series does not show its grid: the tolerances are those of resolution ${assumed}; see --resolution`;
  return documentOf('judge', [
    {
      solver: files.join(' '),
      case: id,
      ...judgement,
      parameters,
      notes: [
        ...levels.map(({ mapping }) => `read ${mapping}`),
        ...notes,
        ...(levels[0].resolution === 0 && !resolution ? [assumption] : []),
        ...notesOn(study.problem, levels[levels.length - 1].history.final),
        ...(judgement.notes ?? []),
      ],
      replay: replayOf('judge', files, {
        case: id,
        param: Object.keys(given).map((name) => `${name}=${parameters[name]}`),
        columns: options.columns,
        zone: options.zone,
        axes: options.axes,
        placement: options.placement,
        tolerance: options.tolerance,
        expect: options.expect,
        mach,
        resolution,
      }),
    },
  ]);
}
