/** A shock tube: two uniform states of an inviscid gas, and the waves that follow when the diaphragm goes. */
import { type Case, defineCase, type Study } from '../../case.js';
import { type GasState, solveRiemann } from '../../exact/riemann.js';
import { closedForm } from '../../measures/exact-study.js';
import { profileOf } from '../../measures/figures.js';
import { compareFields, fieldErrors } from '../../measures/norms.js';
import { shockTubeGates } from '../../measures/shock-gates.js';
import { measurePattern, type Tube } from '../../measures/wave-pattern.js';
import { anyNumber, endTime } from '../../parameters.js';
import { PERIODIC, type Problem, type State, type Vector } from '../../problem.js';
import { gamma } from './gas-parameters.js';

type Triple = readonly [density: number, velocity: number, pressure: number];

export interface ShockTube extends Pick<Case, 'id' | 'summary' | 'suite' | 'variants'> {
  readonly left: Triple;
  readonly right: Triple;
  readonly time: number;
  /** Default: 1.4. */
  readonly gamma?: number;
  /** xMin, diaphragm and xMax. Default: 0, 0.5 and 1. */
  readonly places?: readonly [number, number, number];
}

const STATE = { type: 'list', names: ['density', 'velocity', 'pressure'] } as const;

function stateOf(name: string, [density, velocity, pressure]: readonly number[]): GasState {
  if (!((density > 0 && pressure > 0) || (density === 0 && pressure === 0)))
    throw new RangeError(`${name} needs a positive density and pressure, or 0 for both in a vacuum`);
  return { density, velocity, pressure };
}

const fieldsOf = ({ density, velocity, pressure }: GasState): State => ({ density, ux: velocity, pressure });

/** The scales span the star states too: anyone who sets up a shock tube estimates those before choosing a step. */
function problemOf({ solution, gamma, xMin, xMax, time }: Tube, initial: Problem['initial']): Problem {
  const states = solution.waves.flatMap((wave) => wave.states);
  const temperatures = states.filter(({ density }) => density > 0).map(({ density, pressure }) => pressure / density);
  const [hottest, length] = [Math.max(...temperatures), xMax - xMin];
  const fastest = Math.max(...states.map(({ velocity }) => Math.abs(velocity)));
  return {
    physics: { kind: 'gas', gamma, gasConstant: 1 },
    domain: {
      dimensions: 2,
      origin: [xMin, 0, 0],
      size: [length, length, length],
      unitLength: length,
      uniform: [false, true, true],
    },
    boundaries: [[{ kind: 'open' }, { kind: 'open' }], PERIODIC, PERIODIC],
    initial,
    schedule: { kind: 'transient', endTime: time },
    scales: {
      speed: Math.max(fastest, 1e-3 * Math.sqrt(hottest)),
      temperature: [solution.vacuum ? 0 : Math.min(...temperatures), hottest],
    },
  };
}

function quantitiesOf({ solution: { waves } }: Tube): Record<string, number> {
  const [first, contact, last] = waves;
  const contactSpeed = (contact.speeds[0] + contact.speeds[1]) / 2;
  return {
    starPressure: contact.states[0].pressure,
    starVelocity: contactSpeed,
    starDensityLeft: contact.states[0].density,
    starDensityRight: contact.states[1].density,
    leftHeadSpeed: first.speeds[0],
    leftTailSpeed: first.speeds[1],
    rightTailSpeed: last.speeds[0],
    rightHeadSpeed: last.speeds[1],
  };
}

function studyOf(tube: Tube): Study {
  const exact = ([x]: Vector, time: number): State => {
    const distance = x - tube.diaphragm;
    return fieldsOf(tube.solution.at(time > 0 ? distance / time : (distance < 0 ? -1 : 1) * Number.MAX_VALUE));
  };
  return {
    problem: problemOf(tube, (point) => exact(point, 0)),
    exact,
    resolutions: [100, 200, 400],
    reference: closedForm('The exact solution of the Riemann problem of an ideal gas, in an endless tube.'),
    quantities: () => quantitiesOf(tube),
    measure({ final }) {
      const compared = compareFields(final, (point) => exact(point, final.time), false);
      const pattern = measurePattern({ ...tube, time: final.time }, final, compared);
      return {
        metrics: { ...fieldErrors(compared, final.weights), ...pattern },
        curves: (['density', 'ux', 'pressure'] as const).flatMap((name) =>
          compared[name] ? profileOf(final, name, compared[name]) : [],
        ),
      };
    },
    headline: 'density.l1',
    gates: ({ spacing }) => shockTubeGates(tube, spacing),
  };
}

export function shockTube({ left, right, time, gamma: ratio, places = [0, 0.5, 1], ...identity }: ShockTube): Case {
  return defineCase({
    ...identity,
    parameters: {
      gamma: gamma(ratio),
      left: { ...STATE, default: left, summary: 'the state left of the diaphragm' },
      right: { ...STATE, default: right, summary: 'the state right of the diaphragm' },
      xMin: anyNumber(places[0], 'the left end of the tube'),
      xMax: anyNumber(places[2], 'the right end of the tube'),
      diaphragm: anyNumber(places[1], 'where the two states meet'),
      time: endTime(time),
    },
    setUp({ left, right, ...given }) {
      const { xMin, diaphragm, xMax } = given;
      if (!(xMin < diaphragm && diaphragm < xMax))
        throw new RangeError(`diaphragm (${diaphragm}) must lie between xMin (${xMin}) and xMax (${xMax})`);
      if (left[0] === 0 && right[0] === 0) throw new RangeError('left and right cannot both be a vacuum');
      return studyOf({ ...given, solution: solveRiemann(stateOf('left', left), stateOf('right', right), given.gamma) });
    },
  });
}
