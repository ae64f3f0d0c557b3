/**
 * The viscosity and conductivity of the 13-bit gas in the Boltzmann approximation. The five steps of its collision are
 * stated here as averages of an observable over their outcomes, and linearised about the equilibrium at rest.
 */
import { thermalOccupancies } from './lattice-gas.js';

/** A number for each of the 8192 states of a site. */
type Observable = Float64Array;
type Move = (state: number) => number;

const SIX = [0, 1, 2, 3, 4, 5];
/** The particle of speed 1 or 2 that flies at `a` times 60 degrees. The resting one is bit 0. */
const bit = (speed: number, a: number): number => 1 << (6 * speed - 5 + ((a + 12) % 6));
const pair = (a: number): number => bit(1, a) | bit(2, a + 3);
const swap =
  (one: number, other: number): Move =>
  (state) =>
    [one, other].includes(state & (one | other)) ? state ^ one ^ other : state;
const inTurn =
  (moves: readonly Move[]): Move =>
  (state) =>
    moves.reduce((now, move) => move(now), state);

/** Within one speed, a state becomes any other of the same mass and momentum. There are at most two. */
function scatterings(speed: number): Move[] {
  const sets = Array.from({ length: 64 }, (_, set) => set);
  const keys = sets.map((set) => {
    const [n0, n1, n2, n3, n4, n5] = SIX.map((a) => (set >> a) & 1);
    return [n0 + n1 + n2 + n3 + n4 + n5, n0 - n3 + n1 - n4, n1 - n4 + n2 - n5].join();
  });
  const others = sets.map((set) => sets.filter((other) => other !== set && keys[other] === keys[set]));
  const shift = 6 * speed - 5;
  return [0, -1].map((which) => (state) => {
    const set = (state >> shift) & 63;
    return state ^ ((set ^ (others[set].at(which) ?? set)) << shift);
  });
}

/** Each step is a list of equally likely moves, given as the image of every state. */
function collisionSteps(): Uint16Array[][] {
  const swings = [0, 1].map((first) =>
    [2, -2].map(
      (turn): Move =>
        (state) =>
          [first, first + 2, first + 4]
            .filter((a) => (state & (pair(a) | pair(a + turn))) === pair(a))
            .reduce((now, a) => now ^ pair(a) ^ pair(a + turn), state),
    ),
  );
  const turns = [0, 1].map((first) => inTurn([first, first + 2, first + 4].map((a) => swap(pair(a), pair(a + 1)))));
  const fusion = (a: number): Move => swap(1 | bit(2, a), bit(1, a - 1) | bit(1, a + 1));
  const fusions = SIX.flatMap((first) =>
    [1, -1].map((sense) => inTurn(SIX.map((turn) => fusion(first + sense * turn)))),
  );
  return [scatterings(1), scatterings(2), turns, ...swings, fusions].map((moves) =>
    moves.map((move) => new Uint16Array(8192).map((_, state) => move(state))),
  );
}

let steps: Uint16Array[][] | undefined;

function afterCollision(observable: Observable): Observable {
  steps ??= collisionSteps();
  return steps.reduceRight(
    (later, moves) =>
      later.map((_, state) => moves.reduce((sum, images) => sum + later[images[state]], 0) / moves.length),
    observable,
  );
}

/** Entry [s][t]: how much of a disturbance cos(harmonic theta) of speed t + 1 a collision leaves in speed s + 1. */
function response(occupancies: readonly number[], harmonic: number): number[][] {
  const states = new Float64Array(8192);
  const bits = Array.from({ length: 13 }, (_, index) => occupancies[Math.ceil(index / 6)]);
  const chances = states.map((_, state) =>
    bits.reduce((chance, d, index) => chance * ((state >> index) & 1 ? d : 1 - d), 1),
  );
  const shape = SIX.map((a) => Math.cos((harmonic * a * Math.PI) / 3));
  const modes = [1, 2].map((speed) =>
    states.map((_, state) => SIX.reduce((sum, a) => (state & bit(speed, a) ? sum + shape[a] : sum), 0)),
  );
  const product = (f: Observable, g: Observable): number =>
    chances.reduce((sum, chance, state) => sum + chance * f[state] * g[state], 0);
  return modes.map(afterCollision).map((after) => modes.map((mode) => product(after, mode) / product(mode, mode)));
}

export function thermalViscosity(density: number, temperature: number): number {
  const occupancies = thermalOccupancies(density, temperature);
  const [, x1, x2] = occupancies.map((d) => d * (1 - d));
  const [[a, b], [c, d]] = response(occupancies, 2);
  // Chapman-Enskog: nu = c . ((1 - response)^-1 - 1/2) (c x) / (4 (x1 + x2)), with the speeds c = (1, 2).
  const relaxed = ((1 - d) * x1 + 2 * b * x2 + 2 * (c * x1 + 2 * (1 - a) * x2)) / ((1 - a) * (1 - d) - b * c);
  return (relaxed - (x1 + 4 * x2) / 2) / (4 * (x1 + x2));
}

/** The heat flux for a unit gradient of temperature at constant pressure. */
export function thermalConductivity(density: number, temperature: number): number {
  const [, [fromSlow, fromFast]] = response(thermalOccupancies(density, temperature), 1);
  const nudge = 1e-5;
  const [colder, warmer] = [1 - nudge, 1 + nudge].map(
    (ratio) => thermalOccupancies(density / ratio, temperature * ratio)[2],
  );
  // Heat is fast particles going one way and as many slow ones the other; 9 d2 is what a gradient drives of it.
  return ((9 * (warmer - colder)) / (2 * nudge * temperature)) * (1 / (1 - fromFast + fromSlow) - 1 / 2);
}
