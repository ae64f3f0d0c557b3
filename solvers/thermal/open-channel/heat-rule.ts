/**
 * A temperature on a boundary node. Each missing population is guessed, and they then share by weight whatever the node
 * lacks of rho T: g_i = guess_i + w_i (rho T - sum g) / (sum of the missing w). Scott (45, 46) guesses the equilibrium
 * and Heubes (section 3.2) nothing. A pressure side has no gradient of temperature: T = (4 T_1 - T_2) / 3.
 * Insulated walls, which neither thesis has, are mirrors.
 */
import { type Axis, vector } from '../../../references/problem.js';
import { type Expr, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { whole } from '../../streaming/flow/split.js';
import type { Populations } from '../../streaming/model.js';
import { stateOf, storedTemperature, type ThermalSetup, type ThermalState } from '../scheme.js';
import { fromBeyond, insulated, seenFrom } from '../walls/on-nodes.js';
import { bouncedDiagonal } from './flow-rule.js';
import { inletTemperature } from './inlets.js';
import type { Patch } from './patches.js';

export type Guess = 'equilibrium' | 'nothing';

/** A wall's own temperature overrules an inlet's, and that an outlet's. `undefined` if every surface is insulated. */
export function temperatureOn(setup: ThermalSetup, patch: Patch, populations: Populations): Expr | undefined {
  const boundaries = patch.surfaces.map(({ boundary }) => boundary);
  const fixed = boundaries.flatMap((side) =>
    side.kind === 'wall' && typeof side.temperature === 'number' ? side.temperature : [],
  );
  if (fixed.length > 0) return storedTemperature(setup, fixed.reduce((total, each) => total + each) / fixed.length);
  if (boundaries.some(({ kind }) => kind === 'inlet')) return inletTemperature();
  if (!boundaries.some(({ kind }) => kind === 'pressure')) return undefined;
  const { temperature } = stateOf(setup, populations);
  const [first, second] = [1, 2].map((depth) => seenFrom(vector((axis) => depth * patch.inward[axis]))(temperature));
  return formula`(4 * ${first} - ${second}) * ${1 / 3}`;
}

const insulatedAxes = ({ surfaces }: Patch): Axis[] =>
  surfaces.flatMap(({ axis, boundary }) =>
    boundary.kind === 'wall' && boundary.temperature === undefined ? axis : [],
  );

/** The populations with those from beyond an insulated surface put in. */
export function mirrorHeat(setup: ThermalSetup, patch: Patch, g: readonly Expr[]): Expr[] {
  if (patch.convex) return bouncedDiagonal(setup, patch, g);
  const axes = insulatedAxes(patch);
  return insulated(setup, { ...patch, inward: vector((axis) => (axes.includes(axis) ? patch.inward[axis] : 0)) }, g);
}

/** Takes the mirrored populations, and the state that the node is to have. */
export function imposeTemperature(
  { lattice: { velocities, weights }, heat }: ThermalSetup,
  patch: Patch,
  g: readonly Expr[],
  state: ThermalState,
  guess: Guess,
): Expr[] {
  const mirrors = insulatedAxes(patch);
  const missing = velocities.map((c) => fromBeyond(c, patch).some((axis) => !mirrors.includes(axis)));
  const settled = heat.equilibrium(state).map(whole);
  const guessed = g.map((population, i) => (!missing[i] ? population : guess === 'equilibrium' ? settled[i] : 0));
  const lacking = formula`${state.flow.density} * ${state.temperature} - ${sum(guessed)}`;
  const room = weights.reduce((total, weight, i) => total + (missing[i] ? weight : 0), 0);
  return guessed.map((value, i) => (missing[i] ? formula`${value} + ${weights[i] / room} * ${lacking}` : value));
}
