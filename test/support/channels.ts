// Small Problems with open sides and bodies.
import { BUILT_IN, resolveCase, resolveSolver } from '../../harness/catalogue.js';
import { simulate } from '../../harness/run/simulate.js';
import { PERIODIC } from '../../references/problem.js';

export const studyOf = (id, parameters = {}) => resolveCase(BUILT_IN, id, parameters).study;
export const solverOf = (text) => resolveSolver(BUILT_IN, text);
export const until = (endTime, problem) => ({ ...problem, schedule: { kind: 'transient', endTime } });
export const finalOf = async (text, problem, cells) =>
  (await simulate(solverOf(text), problem, cells, { engine: 'wasm' })).history.final;
export const largestGap = (values, expected) => Math.max(...expected.map((value, i) => Math.abs(values[i] - value)));

/** A channel with a step along x, and its image that runs down y: (x, y) becomes (y, 2 - x). */
export function stepAndImage(physics) {
  const inflow = (across) => 1.5 * Math.max(0, across - 0.5) * (1 - across);
  const walls = [{ kind: 'wall', temperature: 0.8 }, { kind: 'wall' }];
  const outlet = { kind: 'pressure', pressure: 0.02 };
  const posed = (size, boundaries, from, to) =>
    until(1.5, {
      physics,
      domain: { dimensions: 2, origin: [0, 0, 0], size, unitLength: 1, uniform: [false, false, true] },
      boundaries: [...boundaries, PERIODIC],
      bodies: [{ kind: 'box', from, to, temperature: 0.6 }],
      initial: () => ({ temperature: 0.3 }),
      scales: { speed: 0.1, temperature: [0, 1] },
    });
  const along = { kind: 'inlet', state: ([, y]) => ({ ux: inflow(y), temperature: y / 4 }) };
  const down = { kind: 'inlet', state: ([x]) => ({ uy: -inflow(x), temperature: x / 4 }) };
  return [
    posed([2, 1, 1], [[along, outlet], walls], [0, 0, 0], [0.75, 0.5, 1]),
    posed([1, 2, 1], [walls, [outlet, down]], [0, 1.25, 0], [0.5, 2, 1]),
  ];
}

/** A field of the image, in the order of the original's points. */
export function turnedBack({ axes: [xs, ys], fields }, name) {
  return [...xs].flatMap((_, i) => [...ys].map((__, j) => fields[name][(ys.length - 1 - j) * xs.length + i]));
}
