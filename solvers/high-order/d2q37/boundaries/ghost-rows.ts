/**
 * A wall half a spacing outside the last row, imposed through three rows of ghost nodes. Each ghost mirrors a node's
 * velocity and temperature about the wall's, is in hydrostatic balance with it, and copies its departure from equilibrium:
 *
 *   f*(ghost) = feq(ghost) + f*(node) - feq(node)
 *
 * The ghosts of each column are then corrected so that no mass crosses the wall, nor heat if it is adiabatic, nor
 * tangential momentum if it is free-slip.
 */
import { dot, type Expr, multiply, numberOf } from '../../../kernel/expression.js';
import { formula } from '../../../kernel/formula.js';
import { outgoingSlot } from '../../../streaming/in-place.js';
import type { Gas } from '../../gas.js';
import { departureOf, populationsOf } from '../departure.js';
import { momentsOf } from '../equilibrium.js';
import { D2Q37, PARTICLES, POPULATIONS, SPACING } from '../lattice.js';
import { type GasScheme, latticeGas, physicalGas } from '../scheme.js';
import { constrain } from './constrain.js';
import { arrivingIn, inRow, type LatticeWall, ROWS, type WallKernel, type WallTreatment } from './wall.js';

/** The (2, 2) Pade approximant, which errs by x^5 / 720. */
const exponential = (x: Expr): Expr => formula`(12 + ${x} * (${x} + 6)) / (12 + ${x} * (${x} - 6))`;

function mirrored(wall: LatticeWall, row: number, gas: Gas, acceleration: readonly Expr[]): Gas {
  const atWall = wall.temperature ?? gas.temperature;
  const temperature = formula`2 * ${atWall} - ${gas.temperature}`;
  const descent = multiply(-wall.inward * SPACING * (2 * row + 1), acceleration[wall.axis]);
  return {
    density: formula`${gas.density} * ${gas.temperature} / ${temperature} * ${exponential(formula`${descent} / ${atWall}`)}`,
    velocity: gas.velocity.map((component, axis) =>
      wall.slip && axis !== wall.axis ? component : formula`2 * ${wall.velocity[axis]} - ${component}`,
    ),
    temperature,
  };
}

/** What must not cross the wall, as the amount that a particle carries. Heat is energy in the wall's own frame. */
function keptBy({ axis, velocity, slip, temperature }: LatticeWall): ((direction: number) => number)[] {
  const heat = (i: number): number => (PARTICLES[i][0] - velocity[0]) ** 2 + (PARTICLES[i][1] - velocity[1]) ** 2;
  return [
    () => 1,
    ...(slip ? [(i: number): number => PARTICLES[i][1 - axis]] : []),
    ...(temperature === undefined ? [heat] : []),
  ];
}

/**
 * Near tau = 1/2 nothing damps the moments beyond stress and heat flux, and copying them makes even a gas at rest
 * unstable. At larger tau they matter to the wall's accuracy. So they are faded in, and are whole from tau = 0.6.
 */
function copiedDeparture(scheme: GasScheme, { tau }: LatticeWall, f: readonly Expr[], node: Gas): Expr[] {
  const share = Math.min(1, (10 * (tau - 0.5)) ** 2);
  const [equilibrium, hydrodynamic] = [scheme.equilibrium(node), populationsOf(departureOf(f, node))];
  return f.map(
    (population, i) => formula`${share} * (${population} - ${equilibrium[i]}) + (1 - ${share}) * ${hydrodynamic[i]}`,
  );
}

const kernel: WallKernel = (scheme, wall, acceleration, parity) => {
  const slots = PARTICLES.map((_, direction) => outgoingSlot(POPULATIONS, direction, parity));
  const links = ROWS.flatMap((row) => {
    const f = slots.map((slot) => inRow(wall, row, slot));
    const node = momentsOf(f);
    const ghost = mirrored(wall, row, physicalGas(node, acceleration, 'after'), acceleration);
    const equilibrium = scheme.equilibrium(latticeGas(ghost, acceleration, 'after'));
    const departure = copiedDeparture(scheme, wall, f, node);
    return arrivingIn(wall, row).map((direction) => ({
      direction,
      slot: inRow(wall, -1 - row, slots[direction]),
      entering: formula`${equilibrium[direction]} + ${departure[direction]}`,
      leaving: f[D2Q37.opposite[direction]],
    }));
  });
  const emitted = scheme.equilibrium({ density: 1, velocity: [0, 0], temperature: wall.temperature ?? 1 });
  const corrected = constrain(
    links.map(({ entering }) => entering),
    links.map(({ direction }) => numberOf(emitted[direction])),
    keptBy(wall).map((carried) => ({
      coefficients: links.map(({ direction }) => carried(direction)),
      total: dot(
        links.map(({ direction }) => carried(D2Q37.opposite[direction])),
        links.map(({ leaving }) => leaving),
      ),
    })),
  );
  return links.map(({ slot: { array, offset } }, index) => ({ array, offset, value: corrected[index] }));
};

/** An adiabatic free-slip wall is a plane of symmetry, which reflection gives exactly. */
export const GHOST_ROWS: WallTreatment = {
  kernel,
  takes: ({ slip, temperature }) => !slip || temperature !== undefined,
};
