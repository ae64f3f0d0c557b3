/**
 * What a solver is asked (Problem) and what it answers (Snapshot).
 * Both are plain physics in the case's own units: no case id, no reference answer, no lattice unit.
 */
import type { Physics } from './physics.js';

export type * from './physics.js';
export type * from './settings.js';

/** Always three components; the third is 0 in two dimensions. */
export type Vector = readonly [number, number, number];
export type Axis = 0 | 1 | 2;
export type PerAxis<T> = readonly [T, T, T];

export const AXES: readonly Axis[] = [0, 1, 2];
export const COORDINATES = ['x', 'y', 'z'] as const;
export const VELOCITY_FIELDS = ['ux', 'uy', 'uz'] as const;
export const MAGNETIC_FIELDS = ['bx', 'by'] as const;
export const FIELDS = [
  ...VELOCITY_FIELDS,
  'density',
  'pressure',
  'temperature',
  ...MAGNETIC_FIELDS,
  'concentration',
] as const;
export type FieldName = (typeof FIELDS)[number];

/**
 * The flow at one point. An absent velocity component is 0. A gas gives `density` and `pressure`;
 * the other fluids give `pressure` as a departure from its mean (absent is 0), and `temperature` if they carry one.
 */
export type State = Readonly<Partial<Record<FieldName, number>>>;

export interface Domain {
  readonly dimensions: 2 | 3;
  readonly origin: Vector;
  readonly size: Vector;
  /** Resolution n means n cells across this length. */
  readonly unitLength: number;
  /** Periodic axes along which nothing varies, so that one cell is enough. Always true of z in two dimensions. */
  readonly uniform: PerAxis<boolean>;
}

export interface Wall {
  readonly kind: 'wall';
  /** Absent: at rest. A normal component makes the wall porous. */
  readonly velocity?: Vector;
  /** True: no shear stress instead of no slip. */
  readonly slip?: boolean;
  /** Absent, or `undefined` at a point: adiabatic there. */
  readonly temperature?: number | ((point: Vector) => number | undefined);
}

export type Boundary =
  | { readonly kind: 'periodic' }
  | Wall
  /** The state is given: velocity (and temperature) for a liquid, everything for a supersonic gas. */
  | { readonly kind: 'inlet'; readonly state: (point: Vector) => State }
  /** The pressure is given, at an outlet or an inlet. */
  | { readonly kind: 'pressure'; readonly pressure: number }
  /** Zero normal gradient. */
  | { readonly kind: 'open' };

/** The low side and the high side of an axis. */
export type Sides = readonly [Boundary, Boundary];

/** A resting no-slip solid; adiabatic unless it has a temperature. A cylinder's axis is z. */
export type Body = { readonly temperature?: number } & (
  | { readonly kind: 'cylinder'; readonly centre: Vector; readonly radius: number }
  | { readonly kind: 'box'; readonly from: Vector; readonly to: Vector }
);

/** A body force for each unit of mass: acceleration(point) times modulation(time). */
export interface Force {
  readonly acceleration: Vector | ((point: Vector) => Vector);
  readonly modulation?: (time: number) => number;
}

export type Schedule =
  /** Run to `endTime`, and report at `samples` equal intervals on the way (default: only at the end). */
  | { readonly kind: 'transient'; readonly endTime: number; readonly samples?: number }
  /**
   * Run until the fields change by less than `tolerance`, relative to their size, over one `interval`.
   * The interval is about the slowest decay time, so that what remains to change is no larger than that.
   */
  | { readonly kind: 'steady'; readonly interval: number; readonly tolerance: number; readonly maxTime: number };

/** What a person would know of the flow before choosing a time step. */
export interface Scales {
  /** About the largest flow speed. Positive. */
  readonly speed: number;
  /** True if streamlines are straight and nothing varies along them: then no speed limits the time step. */
  readonly parallel?: boolean;
  /** A Mach number low enough to stand for incompressible flow here. Absent: the limit itself is asked for. */
  readonly mach?: number;
  /** The wavenumber that carries the initial gradients, where it is well above that of the longest wave. */
  readonly wavenumber?: number;
  /** The lowest and highest temperature to expect. */
  readonly temperature?: readonly [number, number];
}

export interface Problem<P extends Physics = Physics> {
  readonly physics: P;
  readonly domain: Domain;
  readonly boundaries: PerAxis<Sides>;
  readonly bodies?: readonly Body[];
  readonly force?: Force;
  readonly initial: (point: Vector) => State;
  readonly schedule: Schedule;
  readonly scales: Scales;
  /** For solvers that draw random numbers. */
  readonly seed?: number;
}

/** Fields at a set of points, on any grid. All arrays have one entry for each point. */
export interface Snapshot {
  readonly time: number;
  /** A profile holds only the coordinates that vary along it. */
  readonly coordinates: Readonly<Partial<Record<(typeof COORDINATES)[number], Float64Array>>>;
  /** The volume that each point stands for, in any unit; 0 inside a body. */
  readonly weights: Float64Array;
  readonly fields: Readonly<Partial<Record<FieldName, Float64Array>>>;
  /** If the points form a rectilinear grid: its ascending x, y and z lines. Points then run x fastest, z slowest. */
  readonly axes?: PerAxis<Float64Array>;
  /** What only the solver can measure, such as `forceX` on the bodies. */
  readonly quantities?: Readonly<Record<string, number>>;
  /** The relative rounding error of the values, where they are coarser than float64. */
  readonly precision?: number;
}

/** How a solver discretises one Problem at one resolution, in the Problem's units. */
export interface Discretisation {
  /** The mean cell size: unitLength / resolution on most grids. */
  readonly spacing: number;
  readonly timeStep?: number;
  /** How the time step follows the spacing under refinement: dt ~ dx^2 or dt ~ dx. */
  readonly scaling?: 'diffusive' | 'acoustic';
  /** Flow speed over the scheme's artificial sound speed. Absent if the sound speed is physical. */
  readonly mach?: number;
  /** Relaxation time times particle speed: a kinetic scheme resolves nothing finer. */
  readonly meanFreePath?: number;
}

export const PERIODIC: Sides = [{ kind: 'periodic' }, { kind: 'periodic' }];

export function vector(component: (axis: Axis) => number): Vector {
  return [component(0), component(1), component(2)];
}

export function velocityOf(state: State): Vector {
  return [state.ux ?? 0, state.uy ?? 0, state.uz ?? 0];
}

export function pointOf({ coordinates: { x, y, z } }: Snapshot, index: number): Vector {
  return [x?.[index] ?? 0, y?.[index] ?? 0, z?.[index] ?? 0];
}

export function hasWalls(problem: Problem): boolean {
  return Boolean(problem.bodies?.length) || problem.boundaries.flat().some((side) => side.kind === 'wall');
}
