/** A wrong coefficient: the solver's answer is the exact one for another value of a case's parameter. */
import type { Study } from '../../references/case.js';
import type { ExactFlow } from '../../references/measures/exact-study.js';
import type { SettingValues } from '../../references/settings.js';
import type { Diagnosis } from '../../reports/results.js';
import { finestOf, powerOfSpacing, RATIOS, type Reading, SIGNED_RATIOS, type Suspect, short } from './suspect.js';

interface Coefficient {
  readonly quantity: string;
  readonly words: string;
  /** The case's parameter that sets it. Advection has none. */
  readonly parameter?: string;
  readonly ratios: readonly number[];
  /** What to look at if the ratio is the same on every grid, and if it tends to 1 too slowly. */
  readonly check: string;
  readonly ifSlow?: string;
}

const NUMERICAL_DIFFUSION =
  'numerical diffusion, as of upwinding, or an error of one step in time or in the initial state';

const COEFFICIENTS: readonly Coefficient[] = [
  {
    quantity: 'viscosity',
    words: 'viscosity',
    parameter: 'viscosity',
    ratios: RATIOS,
    check: 'check nu = (tau - 1/2)/3',
    ifSlow: NUMERICAL_DIFFUSION,
  },
  {
    quantity: 'diffusivity',
    words: 'diffusivity',
    parameter: 'diffusivity',
    ratios: RATIOS,
    check: "check the thermal lattice's sound speed, and the 1/2 in its tau",
    ifSlow: NUMERICAL_DIFFUSION,
  },
  {
    quantity: 'force',
    words: 'the force',
    parameter: 'acceleration',
    ratios: SIGNED_RATIOS,
    check: "check the force term's weights and its factor (1 - omega/2)",
    ifSlow:
      'an offset of part of a step; check the half force in u = (sum of c f + F/2) / rho, in the initial state too, and write the time reached in a column t',
  },
  {
    quantity: 'wallSpeed',
    words: 'the wall speed',
    parameter: 'wallSpeed',
    ratios: SIGNED_RATIOS,
    check: 'check the moving-wall term, 6 w rho c.u, and that u is in lattice units',
  },
  {
    quantity: 'advection',
    words: 'the speed at which the pattern is carried',
    ratios: Array.from({ length: 41 }, (_, index) => index / 10 - 1.5),
    check: "check the equilibrium's terms in u^2",
  },
];

export function flowWith(study: Study, changes: SettingValues): ExactFlow {
  const exact = study.origin?.setUp({ ...study.origin.parameters, ...changes }).exact;
  if (!exact) throw new RangeError('the case has no exact flow at these parameters');
  return exact;
}

export function numberParameter({ origin }: Study, name: string): number | undefined {
  const value = origin?.parameters[name];
  return typeof value === 'number' ? value : undefined;
}

function describe({ words, parameter, check, ifSlow }: Coefficient, readings: readonly Reading[]): string | undefined {
  const { value: ratio, resolution } = finestOf(readings);
  const digits = Math.min(6, Math.max(3, 2 - Math.floor(Math.log10(Math.abs(ratio - 1) || 1))));
  const seen = `${words} is ${Number(parameter ? ratio.toPrecision(digits) : ratio.toFixed(digits - 1))} times the one asked for`;
  const [departure, growth] = [
    powerOfSpacing(readings, (value) => value - 1),
    parameter ? powerOfSpacing(readings, (value) => value) : 0,
  ];
  if (departure === undefined || growth === undefined) return `${seen}; ${check}`;
  if (Math.abs(departure) < 0.6 && Math.abs(growth) <= 0.75) return `${seen}, at every resolution; ${check}`;
  const ratios = readings.map(({ value }) => short(value)).join(', ');
  if (departure < 0 || Math.abs(growth) > 0.75)
    return `${seen} at resolution ${resolution}, and the ratio follows the grid (${ratios}); check its conversion to lattice units`;
  return (
    ifSlow && `${seen} at resolution ${resolution}, and its error falls at order ${departure.toFixed(1)}: ${ifSlow}`
  );
}

/** The pattern moves at a fraction of the drift, while the drift itself is still in the velocity. */
function slowAdvection(study: Study, drift: readonly number[], fraction: number): ExactFlow {
  const exact = flowWith(study, {});
  return ([x, y, z], time) =>
    exact([x + (1 - fraction) * drift[0] * time, y + (1 - fraction) * drift[1] * time, z], time);
}

export function coefficientSuspects(study: Study): Suspect[] {
  const drift = ['driftX', 'driftY'].map((name) => numberParameter(study, name) ?? 0);
  return COEFFICIENTS.flatMap((coefficient): Suspect[] => {
    const { quantity, parameter: name, ratios } = coefficient;
    const expected = name ? numberParameter(study, name) : Math.hypot(...drift);
    if (!expected) return [];
    const flow = (ratio: number): ExactFlow =>
      name ? flowWith(study, { [name]: ratio * expected }) : slowAdvection(study, drift, ratio);
    const accuse = (readings: readonly Reading[]): Diagnosis | undefined => {
      const hint = describe(coefficient, readings);
      return hint ? { quantity, measured: finestOf(readings).value * expected, expected, hint } : undefined;
    };
    return [{ family: () => ({ candidates: ratios, flow }), accuse }];
  });
}
