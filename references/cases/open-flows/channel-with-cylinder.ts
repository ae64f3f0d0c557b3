/** Schaefer and Turek's channel, 2.2 by 0.41, with a cylinder just below its axis. The resolution counts cells across the cylinder. */
import type { Reference } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { publishedTable } from '../../literature/table.js';
import { PERIODIC, type Problem, type Snapshot, type State, type Vector } from '../../problem.js';

export const DIAMETER = 0.1;
export const CENTRE: Vector = [0.2, 0.2, 0];
export const [LENGTH, HEIGHT] = [2.2, 0.41];
const VISCOSITY = 0.001;

export const meanSpeedAt = (reynolds: number): number => (reynolds * VISCOSITY) / DIAMETER;

/**
 * The inflow, led round the cylinder: the stream function is psi_0 + (psi(y) - psi_0) m(r), where m rises smoothly
 * from 0 on the surface to 1 short of the walls. It has no divergence and no slip, and so starts little sound.
 * `swirl` adds to psi_0, which sends more of the fluid by one side.
 */
function divertedInflow(meanSpeed: number, swirl: number): (point: Vector) => State {
  const stream = (y: number): number => meanSpeed * HEIGHT * (y / HEIGHT) ** 2 * (3 - (2 * y) / HEIGHT);
  const dividing = stream(CENTRE[1]) + swirl * meanSpeed * DIAMETER;
  const reach = CENTRE[1] - DIAMETER / 2;
  return ([x, y]) => {
    const [dx, dy] = [x - CENTRE[0], y - CENTRE[1]];
    const radius = Math.hypot(dx, dy);
    const s = Math.min(1, (radius - DIAMETER / 2) / reach);
    if (s <= 0) return {};
    const turn = ((stream(y) - dividing) * 12 * s * (1 - s) ** 2) / (reach * radius);
    return { ux: parabola(meanSpeed, y) * s * s * (6 - 8 * s + 3 * s * s) + turn * dy, uy: -turn * dx };
  };
}

const parabola = (meanSpeed: number, y: number): number => (6 * meanSpeed * y * (HEIGHT - y)) / HEIGHT ** 2;

/** `mach` refers to the peak of the inflow. */
export function channelWithCylinder(reynolds: number, mach: number, swirl = 0): Omit<Problem, 'schedule'> {
  const meanSpeed = meanSpeedAt(reynolds);
  return {
    physics: { kind: 'incompressible', density: 1, viscosity: VISCOSITY },
    domain: {
      dimensions: 2,
      origin: [0, 0, 0],
      size: [LENGTH, HEIGHT, 1],
      unitLength: DIAMETER,
      uniform: [false, false, true],
    },
    boundaries: [
      [
        { kind: 'inlet', state: ([, y]) => ({ ux: parabola(meanSpeed, y) }) },
        { kind: 'pressure', pressure: 0 },
      ],
      RESTING_WALLS,
      PERIODIC,
    ],
    bodies: [{ kind: 'cylinder', centre: CENTRE, radius: DIAMETER / 2 }],
    initial: divertedInflow(meanSpeed, swirl),
    scales: { speed: 1.5 * meanSpeed, mach },
  };
}

/** `drag` and `lift`, 2 F / (rho U^2 D) at the mean inflow U, if the solver reports the force. */
export function forceCoefficients({ quantities }: Snapshot, reynolds: number): Record<string, number> {
  const unit = (meanSpeedAt(reynolds) ** 2 * DIAMETER) / 2;
  const { forceX, forceY } = quantities ?? {};
  return {
    ...(forceX !== undefined && { drag: forceX / unit }),
    ...(forceY !== undefined && { lift: forceY / unit }),
  };
}

interface Row {
  readonly reynolds: number;
  readonly figure: string;
  readonly lower: number;
  readonly upper: number;
  readonly refined: number | null;
}

/** The refined value of each figure, or else the middle of its interval. */
export function publishedFigures(reynolds: number): { reference: Reference; truth: Record<string, number> } {
  const { reference, rows } = publishedTable<Row>('schaefer-turek-1996');
  const entries = rows
    .filter((row) => row.reynolds === reynolds)
    .map(({ figure, lower, upper, refined }) => [figure, refined ?? (lower + upper) / 2]);
  return { reference, truth: Object.fromEntries(entries) };
}
