/** The speed of a travelling wave, from the phase of one field. */
import type { History } from '../case.js';
import type { FieldName, Snapshot, Vector } from '../problem.js';
import { fitLine } from './fit.js';
import { temperatureMode } from './temperature-mode.js';

/** For `observe`: the amplitude and the phase of any field. */
export function modeOf(snapshot: Snapshot, name: FieldName, wavevector: Vector): Record<string, number> {
  return temperatureMode({ ...snapshot, fields: { temperature: snapshot.fields[name] } }, wavevector);
}

/** The observed phase must move by less than half a turn between two samples. */
export function frequencyOf({ series: { t, phase } }: Pick<History, 'series'>): number | undefined {
  if (!phase || phase.length < 3) return undefined;
  const unwound = [phase[0]];
  for (const next of phase.slice(1)) {
    const turns = Math.round((unwound[unwound.length - 1] - next) / (2 * Math.PI));
    unwound.push(next + 2 * Math.PI * turns);
  }
  return fitLine(t, unwound).slope;
}
