/** The kinds of small Problem that properties are tried on. A solver gets those that it says it supports. */
import type { EquationOfState, Physics, Sides, Vector } from '../../references/problem.js';
import { PERIODIC } from '../../references/problem.js';

/** No scale is 1, so that a missing conversion of units cannot hide. */
export const SCALE = { cell: 0.37, resolution: 8, speed: 0.06, density: 1.3, temperature: 1.1, gasConstant: 0.9 };

const liquid = { density: SCALE.density, viscosity: 0.07 };
const gases = [1.4, 5 / 3, 2].flatMap((gamma): Physics[] => {
  const gas = { kind: 'gas', gamma, gasConstant: SCALE.gasConstant } as const;
  const transport = { viscosity: 0.05, prandtl: 1 };
  return [
    gas,
    { ...gas, transport },
    { ...gas, transport: { ...transport, referencePressure: SCALE.density * SCALE.gasConstant * SCALE.temperature } },
  ];
});

const heated = { ...liquid, diffusivity: 0.05, buoyancy: [0, 0, 0], referenceTemperature: SCALE.temperature } as const;
/** Both have a ratio of heat capacities near 1.5, so that the work of compression counts. */
const EQUATIONS_OF_STATE: readonly EquationOfState[] = [
  { kind: 'van-der-waals', attraction: 0.5, covolume: 0.25, gasConstant: SCALE.gasConstant },
  { kind: 'linear', compressibility: 0.8, expansion: 1.5 },
];
/** That of the 36-state model, which can have no other. */
const MAGNETIC_PRANDTL = 0.814116;

const PHYSICS: readonly Physics[] = [
  { kind: 'incompressible', ...liquid },
  { kind: 'isothermal', ...liquid, bulkViscosity: (2 / 3) * liquid.viscosity, soundSpeed: 1.1 },
  { kind: 'boussinesq', ...heated },
  ...EQUATIONS_OF_STATE.map(
    (equationOfState): Physics => ({
      kind: 'supercritical',
      ...heated,
      equationOfState,
      heatCapacity: 5,
      conductivitySlope: 6,
    }),
  ),
  { kind: 'magnetic', ...liquid, resistivity: liquid.viscosity / MAGNETIC_PRANDTL },
  ...gases,
];

export interface Shape {
  readonly physics: Physics;
  readonly dimensions: 2 | 3;
  /** `channel` has walls normal to y; `box` has them on every side. */
  readonly walls: 'none' | 'channel' | 'box';
  readonly movingWalls: boolean;
  readonly forced: boolean;
}

export const SHAPES: readonly Shape[] = PHYSICS.flatMap((physics) =>
  ([2, 3] as const).flatMap((dimensions) =>
    (['none', 'channel', 'box'] as const).flatMap((walls) =>
      (walls === 'none' ? [false] : [false, true]).flatMap((movingWalls) =>
        [false, true].map((forced) => ({ physics, dimensions, walls, movingWalls, forced })),
      ),
    ),
  ),
);

/** Unequal along each axis, and odd along one, so that a vector loop's tail is exercised. `diagonalShift` relies on these. */
export const cellsOf = ({ dimensions }: Shape): Vector => (dimensions === 2 ? [7, 8, 1] : [7, 8, 6]);

export const isThermal = ({ kind }: Physics): boolean => ['boussinesq', 'supercritical', 'gas'].includes(kind);

/** Magnetic boxes are as wide as a whole number of the links of a triangular lattice whose rows are a cell apart. */
export const cellSize = ({ kind }: Physics, axis: number): number =>
  SCALE.cell * (kind === 'magnetic' && axis === 0 ? 2 / Math.sqrt(3) : 1);

export function sidesOf(shape: Shape, axis: number, velocities: readonly [Vector, Vector]): Sides {
  if (shape.walls === 'none' || axis >= shape.dimensions || (shape.walls === 'channel' && axis !== 1)) return PERIODIC;
  const temperature = isThermal(shape.physics) ? SCALE.temperature : undefined;
  const [low, high] = velocities.map(
    (velocity) => ({ kind: 'wall', temperature, velocity: shape.movingWalls ? velocity : undefined }) as const,
  );
  return [low, high];
}

export function describeShape({ physics, dimensions, walls, movingWalls, forced }: Shape): string {
  const where =
    walls === 'none'
      ? 'periodic box'
      : `${walls === 'box' ? 'closed box' : 'channel'}${movingWalls ? ' with moving walls' : ''}`;
  return `${dimensions}-D ${physics.kind} ${where}${forced ? ', forced' : ''}`;
}
