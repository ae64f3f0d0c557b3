/** The polytropic layer: unit depth, with unit temperature, density and gas constant at mid-depth, y = 0. */
import { temperatureFall } from '../../exact/polytrope-modes.js';
import { type GasTransport, PERIODIC, type Problem, type State, type Vector } from '../../problem.js';

export const STRATIFICATION = 'Z: the fall in temperature across the layer, over the temperature at its top';

export const POLYTROPE_PARAMETERS = {
  polytropicIndex: {
    type: 'number',
    default: 0.5,
    atLeast: -10,
    atMost: 10,
    summary: 'm: density goes as temperature to this power',
  },
  gamma: { type: 'number', default: 2, above: 1, summary: 'ratio of specific heats' },
  prandtl: { type: 'number', default: 1, atLeast: 0.01, atMost: 1000, summary: 'viscosity over thermal diffusivity' },
} as const;

export interface Polytrope {
  readonly stratification: number;
  readonly polytropicIndex: number;
  readonly gamma: number;
}

export const gravityOf = ({ stratification, polytropicIndex }: Polytrope): number =>
  (polytropicIndex + 1) * temperatureFall(stratification);

/** Heat is conducted along a straight profile, and dp/dy = -rho g. */
export function restingState(
  { stratification, polytropicIndex }: Polytrope,
  [, y]: Vector,
): Required<Pick<State, 'density' | 'pressure' | 'temperature'>> {
  const temperature = 1 - temperatureFall(stratification) * y;
  return { temperature, density: temperature ** polytropicIndex, pressure: temperature ** (polytropicIndex + 1) };
}

/** The layer at rest between isothermal walls. With no `width`, nothing varies along x. */
export function polytropeAtRest(
  layer: Polytrope,
  transport: GasTransport,
  { width, slip = false }: { width?: number; slip?: boolean } = {},
): Omit<Problem, 'schedule'> {
  const fall = temperatureFall(layer.stratification);
  const [hottest, coldest] = [1 + fall / 2, 1 - fall / 2];
  return {
    physics: { kind: 'gas', gamma: layer.gamma, gasConstant: 1, transport },
    domain: {
      dimensions: 2,
      origin: [0, -0.5, 0],
      size: [width ?? 1, 1, 1],
      unitLength: 1,
      uniform: [width === undefined, false, true],
    },
    boundaries: [
      PERIODIC,
      [
        { kind: 'wall', slip, temperature: hottest },
        { kind: 'wall', slip, temperature: coldest },
      ],
      PERIODIC,
    ],
    force: { acceleration: [0, -gravityOf(layer), 0] },
    initial: (point) => restingState(layer, point),
    scales: { speed: transport.viscosity, temperature: [coldest, hottest] },
  };
}
