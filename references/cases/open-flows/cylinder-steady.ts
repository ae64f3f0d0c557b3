/**
 * Schaefer and Turek's 2D-1. Tests an inlet, an outlet, a curved wall and the force on it, all at once.
 * No order is gated: each figure's error is one signed number, which jumps as nodes cross the surface.
 */
import { defineCase, type Gate, type Measurement } from '../../case.js';
import { speedPicture } from '../../measures/figures.js';
import { near } from '../../measures/gates.js';
import { interpolate, interpolateLine } from '../../measures/interpolate.js';
import { relativeError } from '../../measures/norms.js';
import type { Snapshot } from '../../problem.js';
import { CENTRE, channelWithCylinder, DIAMETER, forceCoefficients, publishedFigures } from './channel-with-cylinder.js';

const REYNOLDS = 20;
/** The density then varies by about 1% of itself around the cylinder, and the drag by less. */
const MACH = 0.1;
const [FRONT, BACK] = [CENTRE[0] - DIAMETER / 2, CENTRE[0] + DIAMETER / 2];

/** A field on the line through the centre, at each grid line that is ahead of the cylinder or behind it, nearest first. */
function alongAxis(snapshot: Snapshot, values: Float64Array, side: 'ahead' | 'behind'): [number[], number[]] {
  const lines = [...(snapshot.axes?.[0] ?? [])];
  const places = side === 'ahead' ? lines.filter((x) => x < FRONT).reverse() : lines.filter((x) => x > BACK);
  return [places, places.map((x) => interpolate(snapshot, values, [x, CENTRE[1], 0]))];
}

/** Each pressure is carried to the surface by the parabola through the three nearest points in the fluid. */
function pressureDifference(snapshot: Snapshot, pressure: Float64Array): number {
  const [front, back] = (['ahead', 'behind'] as const).map((side) => {
    const [places, values] = alongAxis(snapshot, pressure, side);
    const distances = places.slice(0, 3).map((x) => Math.abs(x - CENTRE[0]));
    return interpolateLine(distances, values, DIAMETER / 2);
  });
  return front - back;
}

/** From the back of the cylinder to where the flow turns forward again; 0 if it never runs backward. */
function recirculationLength(snapshot: Snapshot, ux: Float64Array): number {
  const [places, speeds] = alongAxis(snapshot, ux, 'behind');
  const end = speeds.findIndex((speed, index) => speed >= 0 && speeds[index - 1] < 0);
  if (end < 0) return 0;
  return interpolateLine(speeds.slice(end - 2, end + 2), places.slice(end - 2, end + 2), 0) - BACK;
}

export const cylinderSteady = defineCase({
  id: 'cylinder-steady',
  summary: "Steady flow past a cylinder in a channel at Re 20: Schaefer and Turek's 2D-1",
  suite: 'standard',
  parameters: {},
  setUp() {
    const { reference, truth } = publishedFigures(REYNOLDS);
    return {
      problem: {
        ...channelWithCylinder(REYNOLDS, MACH),
        // The inflow's peak takes 7 time units to pass through the channel.
        schedule: { kind: 'steady', interval: 2, tolerance: 1e-3, maxTime: 80 },
      },
      resolutions: [20],
      reference,
      quantities: () => truth,
      measure({ final }): Measurement {
        const { ux, pressure } = final.axes ? final.fields : ({} as Snapshot['fields']);
        const figures: Record<string, number> = {
          ...forceCoefficients(final, REYNOLDS),
          ...(pressure && { pressureDifference: pressureDifference(final, pressure) }),
          ...(ux && { recirculationLength: recirculationLength(final, ux) }),
        };
        const errors = Object.keys(truth).map((name) => relativeError(name, figures[name], truth[name]));
        return { metrics: Object.assign(figures, ...errors), pictures: speedPicture(final) };
      },
      headline: 'drag.error',
      gates({ spacing, order, mach = 0 }): Gate[] {
        // The boundary layer is D / sqrt(Re) thick.
        const layers = ((spacing * Math.sqrt(REYNOLDS)) / DIAMETER) ** order;
        const local = Math.min(0.1, 0.01 + layers / 2 + mach ** 2);
        const reason =
          '1%, plus (h / delta)^p / 2 + Ma^2 for a local figure in a layer of thickness delta = D Re^-1/2, and at most 10%';
        return [
          near(
            'drag',
            truth.drag,
            0.01,
            'the customary 1%; it takes a second-order wall and 20 cells across the cylinder',
          ),
          near(
            'lift',
            truth.lift,
            0.25,
            'the lift is only 0.2% of the drag, so it is held to its sign and size: to a quarter of itself',
          ),
          near('pressureDifference', truth.pressureDifference, local, reason),
          near('recirculationLength', truth.recirculationLength, local, reason),
        ];
      },
    };
  },
});
