/** A user's bounds in place of a case's own. Every check that they touch says so in its reason. */
import type { AccuracyGate, Gate, OrderGate, Study } from '../../references/case.js';
import { FIELDS } from '../../references/problem.js';
import { formatBounds } from '../../reports/format.js';
import { unknownName } from '../suggest.js';
import { UsageError } from '../usage-error.js';
import { type Bounds, DEFAULT_ORDER, type Tolerances } from './config.js';

const ORDER = '.order';
export const FIELD_NORMS = ['velocity', ...FIELDS].flatMap((field) =>
  ['l1', 'l2', 'linf', 'relL2'].map((norm) => `${field}.${norm}`),
);
const nameOf = ({ kind, metric }: Gate): string => (kind === 'order' ? `${metric}${ORDER}` : metric);

function reasonOf(tolerance: number | Bounds, replaced?: string): string {
  const own = typeof tolerance === 'object' && tolerance.reason ? `: ${tolerance.reason}` : '';
  return `${replaced ? `overridden in the config, in place of ${replaced}` : 'added in the config'}${own}`;
}

function orderGate(metric: string, tolerance: number | Bounds, old?: OrderGate): OrderGate {
  const expected = typeof tolerance === 'number' ? tolerance : tolerance.min;
  const reason = reasonOf(tolerance, old && (old.expected ? `order ${old.expected}` : 'the order claimed'));
  return { kind: 'order', metric, expected, margin: 0, floor: old?.floor, reason };
}

/** Where the metric has a true value other than 0, a bare number is a fraction of it. */
function accuracyGate(metric: string, tolerance: number | Bounds, old?: AccuracyGate): AccuracyGate {
  const target = old?.target;
  const around = (centre: number, slack: number): Bounds => ({ min: centre - slack, max: centre + slack });
  const { min, max }: Bounds =
    typeof tolerance === 'object'
      ? tolerance
      : target === undefined
        ? { max: tolerance }
        : around(target, tolerance * (Math.abs(target) || 1));
  return { kind: 'accuracy', metric, min, max, target, reason: reasonOf(tolerance, old && formatBounds(old)) };
}

function gateOf(name: string, tolerance: number | Bounds, old?: Gate): Gate {
  return name.endsWith(ORDER)
    ? orderGate(name.slice(0, -ORDER.length), tolerance, old as OrderGate | undefined)
    : accuracyGate(name, tolerance, old as AccuracyGate | undefined);
}

export function withTolerances(study: Study, tolerances: Tolerances): Study {
  if (Object.keys(tolerances).length === 0) return study;
  return {
    ...study,
    gates(context): Gate[] {
      const gates = study.gates(context);
      const added = Object.keys(tolerances).filter((name) => !gates.some((gate) => nameOf(gate) === name));
      return [
        ...gates.map((gate) =>
          nameOf(gate) in tolerances ? gateOf(nameOf(gate), tolerances[nameOf(gate)], gate) : gate,
        ),
        ...added.map((name) => gateOf(name, tolerances[name])),
      ];
    },
  };
}

/** The metrics of a Study's gates, and the norms of every field if the flow is known everywhere. */
function metricsOf({ gates, problem, resolutions, headline, exact }: Study): string[] {
  const resolution = Math.max(...resolutions);
  const context = { resolution, spacing: problem.domain.unitLength / resolution, order: DEFAULT_ORDER, metrics: {} };
  return [headline, ...gates(context).map(({ metric }) => metric), ...(exact ? FIELD_NORMS : [])];
}

/** A misspelt name would otherwise change nothing, silently. */
export function assertTolerance(name: string, tolerance: number | Bounds, studies: readonly Study[]): void {
  const known = [...new Set(studies.flatMap(metricsOf))];
  const metric = name.endsWith(ORDER) ? name.slice(0, -ORDER.length) : name;
  if (!known.includes(metric)) throw unknownName('metric', metric, known);
  if (typeof tolerance === 'number') return;
  const { min, max } = tolerance;
  if (metric !== name && (min === undefined || max !== undefined))
    throw new UsageError('an order takes "min" and no "max"');
  if (min === undefined && max === undefined) throw new UsageError('give "min" or "max"');
  if (min !== undefined && max !== undefined && min > max) throw new UsageError(`min ${min} is above max ${max}`);
}
