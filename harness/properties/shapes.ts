/** The kinds of small Problem that properties are tried on. A solver gets those that it says it supports. */
import type { Physics, Sides, Vector } from '../../references/problem.js';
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

const PHYSICS: readonly Physics[] = [
  { kind: 'incompressible', ...liquid },
  { kind: 'isothermal', ...liquid, bulkViscosity: (2 / 3) * liquid.viscosity, soundSpeed: 1.1 },
  { kind: 'boussinesq', ...liquid, diffusivity: 0.05, buoyancy: [0, 0, 0], referenceTemperature: SCALE.temperature },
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

/** Unequal along each axis, and odd along one, so that a vector loop's tail is exercised. */
export const cellsOf = ({ dimensions }: Shape): Vector => (dimensions === 2 ? [7, 8, 1] : [7, 8, 6]);

export const isThermal = ({ kind }: Physics): boolean => kind === 'boussinesq' || kind === 'gas';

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
