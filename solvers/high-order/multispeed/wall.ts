/** A plane wall on the face of the outermost cells, in lattice units, and what a way of imposing it must offer. */
import { AXES, type Axis, type Vector, vector } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import type { Kernel } from '../../kernel/kernel.js';
import { reachOf } from '../../lattices/lattice.js';
import type { Setup } from './setup.js';

/** A plane of nodes that some particle leaves through the wall. */
export interface Layer {
  readonly site: number;
  /** Whole cells between it and the wall, and the index steps to it from the outermost cell. */
  readonly row: number;
  readonly offset: Vector;
  /** The directions in which particles arrive at it from beyond the wall. Their reverses leave. */
  readonly arriving: readonly number[];
  /** Its distance from the wall. */
  readonly depth: number;
}

export interface PlaneWall {
  readonly axis: Axis;
  /** The sign of the direction into the gas. */
  readonly inward: 1 | -1;
  readonly velocity: Vector;
  readonly temperature: number;
  readonly layers: readonly Layer[];
}

/** Kernels run in turn on the outermost cells. */
export interface WallRule {
  readonly order: number;
  readonly moves: boolean;
  /**
   * `ghosts`: it fills the nodes behind each cell, which are then wrapped along the wall like any others.
   * `arrivals`: it writes each missing population just where its receiver will read it.
   */
  readonly writes: 'ghosts' | 'arrivals';
  afterCollision(setup: Setup, wall: PlaneWall): Kernel[];
  afterGathering?(setup: Setup, wall: PlaneWall): Kernel;
}

export const rowOffset = ({ axis, inward }: Pick<PlaneWall, 'axis' | 'inward'>, row: number): Vector =>
  vector((along) => (along === axis ? inward * row : 0));

export const shifted = (a: Vector, b: Vector): Vector => vector((axis) => a[axis] + b[axis]);

/** The equilibrium of unit density at the wall's velocity and temperature. */
export const emittedBy = ({ scheme, particles }: Setup, { velocity, temperature }: PlaneWall): number[] =>
  scheme.equilibrium(particles, { density: 1, velocity, temperature }).map(numberOf);

function layersOf({ scheme, particles }: Setup, axis: Axis, inward: 1 | -1): Layer[] {
  return Array.from({ length: reachOf(particles) }, (_, row) =>
    scheme.sites.map((place, site) => {
      const depth = row + (inward > 0 ? place : 1 - place);
      const arriving = particles.velocities.flatMap((c, direction) => (inward * c[axis] > depth ? direction : []));
      return { site, row, offset: rowOffset({ axis, inward }, row), depth, arriving };
    }),
  ).flat();
}

export function wallsOf(setup: Setup): PlaneWall[] {
  const { problem, speed } = setup;
  return AXES.flatMap((axis) =>
    problem.boundaries[axis].flatMap((side, index): PlaneWall | [] => {
      if (side.kind !== 'wall') return [];
      const inward = index === 0 ? 1 : -1;
      return {
        axis,
        inward,
        velocity: vector((along) => (side.velocity?.[along] ?? 0) / speed),
        temperature: (problem.physics.gasConstant * Number(side.temperature)) / speed ** 2,
        layers: layersOf(setup, axis, inward),
      };
    }),
  );
}
