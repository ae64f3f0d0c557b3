/**
 * Two shear layers between a heavy and a light stream, in a periodic box. It ends while the billows are still smooth:
 * later an inviscid flow has no limit under refinement, and solvers could only be compared, never judged.
 */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { solvePeriodicEuler } from '../../exact/periodic-euler.js';
import { type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { pictureOf } from '../../measures/figures.js';
import { withinBudget } from '../../measures/gates.js';
import { anyNumber, endTime, positive } from '../../parameters.js';
import type { Problem, State, Vector } from '../../problem.js';
import { GAS_PARAMETERS, inviscidPhysics, pressureOf, soundSpeedIn } from './gas-parameters.js';

/** The half-width of each layer. The ripple's wavelength of 1/2 is near the one that grows fastest on it. */
const WIDTH = 0.04;
const SIZE = [1, 0.5] as const;
/** The ripple's speed across the layers, over that of the streams. */
const RIPPLE = 0.05;
/** In the time that a stream takes to pass one half-width. */
const LONGEST = 11;
const REFERENCE_NODES = 96;
/** Of ux, against finer grids, at the ends of the parameters' ranges. */
const UNCERTAINTY = 2e-3;
/** The fastest growth on a tanh layer, in the same unit of time, when it is incompressible. */
const GROWTH = 0.19;

export const kelvinHelmholtz = defineCase({
  id: 'kelvin-helmholtz',
  summary: 'Billows that grow on the shear layers between a heavy and a light gas',
  suite: 'full',
  parameters: {
    ...GAS_PARAMETERS,
    gamma: { ...GAS_PARAMETERS.gamma, atMost: 2 },
    mach: { ...positive(0.4, 'speed of each stream over the sound speed'), atLeast: 0.1, atMost: 0.5 },
    atwood: { ...anyNumber(0.2, 'difference of the two densities over their sum'), atLeast: 0, atMost: 0.3 },
    time: endTime(0.8),
  },
  setUp({ mach, atwood, time, ...gas }) {
    const speed = mach * soundSpeedIn(gas);
    const latest = (LONGEST * WIDTH) / speed;
    if (time > latest)
      throw new RangeError(`after time ${latest.toPrecision(3)} the billows are too fine for the reference`);
    const initial = ([x, y]: Vector): State => {
      const distance = Math.cos(2 * Math.PI * x) / (2 * Math.PI * WIDTH);
      const ratio = 1 + atwood * Math.tanh(distance);
      return {
        density: gas.density * ratio,
        temperature: gas.temperature / ratio,
        pressure: pressureOf(gas),
        ux: RIPPLE * speed * Math.sin((2 * Math.PI * y) / SIZE[1]) * Math.exp(-((distance / 2) ** 2)),
        uy: speed * Math.tanh(distance),
      };
    };
    let last: { time: number; flow: (point: Vector) => State } | undefined;
    const exact: ExactFlow = (point, t) => {
      if (last?.time !== t)
        last = { time: t, flow: solvePeriodicEuler({ ...gas, size: SIZE, initial }, t, REFERENCE_NODES) };
      return last.flow(point);
    };
    const { domain, boundaries } = periodicBox(2);
    const problem: Problem = {
      domain: { ...domain, size: [...SIZE, 1] },
      boundaries,
      physics: inviscidPhysics(gas),
      initial,
      schedule: { kind: 'transient', endTime: time },
      scales: { speed, temperature: [gas.temperature / (1 + atwood), gas.temperature / (1 - atwood)] },
    };
    return {
      problem,
      exact,
      resolutions: [40, 80],
      reference: {
        kind: 'computed',
        citation: `The Euler equations by central differences of eighth order, on ${REFERENCE_NODES} nodes across the box.`,
        uncertainty: `under ${UNCERTAINTY} of the velocity across the layers, against finer grids`,
      },
      measure({ final }) {
        const { density } = final.fields;
        return {
          ...measureAgainst(problem, exact, final),
          pictures: density ? pictureOf(final, 'density', density) : [],
        };
      },
      // Only the instability moves gas across the layers.
      headline: 'ux.relL2',
      gates: (context) => [
        withinBudget('ux.relL2', context, {
          wavenumber: 1 / WIDTH,
          evolution: (GROWTH * speed * time) / WIDTH,
          uncertainty: UNCERTAINTY,
        }),
        {
          kind: 'order',
          metric: 'ux.relL2',
          margin: 0.5,
          floor: UNCERTAINTY,
          reason: 'a layer is only a few cells wide, so the next term of the error is large',
        },
      ],
    };
  },
});
