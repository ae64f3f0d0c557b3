/** Textbook finite volumes for a shock tube, as right answers that share nothing with the solvers or the reference. */
import type { Problem, Snapshot } from '../../references/problem.js';

export type EulerScheme = 'rusanov' | 'hll' | 'muscl';
type Cells = number[][];

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

/** A profile with x alone, as a file would give it. It reports the time that was asked for, whatever `stretch` is. */
export function solveEuler(
  { physics, domain, initial, schedule }: Problem,
  cells: number,
  scheme: EulerScheme,
  fault: { gamma?: number; stretch?: number } = {},
): Snapshot {
  if (physics.kind !== 'gas' || schedule.kind !== 'transient') throw new Error('not a shock tube');
  const { gamma = physics.gamma, stretch = 1 } = fault;
  const spacing = domain.size[0] / cells;
  const x = Float64Array.from({ length: cells }, (_, cell) => domain.origin[0] + (cell + 0.5) * spacing);
  const conserved = (w: number[]): number[] => [w[0], w[0] * w[1], w[2] / (gamma - 1) + (w[0] * w[1] ** 2) / 2];
  const primitive = (q: number[]): number[] => [q[0], q[1] / q[0], (gamma - 1) * (q[2] - q[1] ** 2 / q[0] / 2)];
  const sound = (w: number[]): number => Math.sqrt((gamma * w[2]) / w[0]);
  const flux = (left: number[], right: number[]): number[] => {
    const fast = Math.max(0, left[1] + sound(left), right[1] + sound(right));
    const slow = Math.min(0, left[1] - sound(left), right[1] - sound(right));
    const [low, high] = scheme === 'rusanov' ? [Math.min(slow, -fast), Math.max(fast, -slow)] : [slow, fast];
    const [a, b] = [conserved(left), conserved(right)];
    const exact = (w: number[], q: number[], k: number): number =>
      q[k] * w[1] + (k === 0 ? 0 : k === 1 ? w[2] : w[2] * w[1]);
    return a.map(
      (_, k) => (high * exact(left, a, k) - low * exact(right, b, k) + low * high * (b[k] - a[k])) / (high - low),
    );
  };
  const euler = (state: Cells, step: number): Cells => {
    const all = state.map(primitive);
    const at = (cell: number): number[] => all[Math.min(cells - 1, Math.max(0, cell))];
    const edge = (cell: number, side: number): number[] =>
      scheme === 'muscl'
        ? at(cell).map((w, k) => w + (side / 2) * minmod(w - at(cell - 1)[k], at(cell + 1)[k] - w))
        : at(cell);
    const fluxes = Array.from({ length: cells + 1 }, (_, face) => flux(edge(face - 1, 1), edge(face, -1)));
    return state.map((q, cell) =>
      q.map((value, k) => value - (step / spacing) * (fluxes[cell + 1][k] - fluxes[cell][k])),
    );
  };
  let state = Array.from(x, (place) => {
    const { density = 0, ux = 0, pressure = 0 } = initial([place, 0, 0]);
    return conserved([density, ux, pressure]);
  });
  for (let left = stretch * schedule.endTime; left > 0; ) {
    const step = Math.min(
      left,
      (0.5 * spacing) / Math.max(...state.map(primitive).map((w) => Math.abs(w[1]) + sound(w))),
    );
    const [start, next] = [state, euler(state, step)];
    state =
      scheme === 'muscl' ? euler(next, step).map((q, cell) => q.map((value, k) => (value + start[cell][k]) / 2)) : next;
    left -= step;
  }
  const [density, ux, pressure] = [0, 1, 2].map((k) => Float64Array.from(state, (q) => primitive(q)[k]));
  return { time: schedule.endTime, coordinates: { x }, weights: x.map(() => 1), fields: { density, ux, pressure } };
}
