/**
 * Non-equilibrium extrapolation, for the flow and for heat alike (Azwadi 2007, equation 4.4):
 * f(wall) = feq(wall) + f(fluid) - feq(fluid), from the nearest fluid node. The wall takes that node's density.
 * An insulated wall has the temperature (4 T1 - T2) / 3, at which a parabola through two fluid nodes is level.
 */
import { vector } from '../../../references/problem.js';
import { formula } from '../../kernel/formula.js';
import { type Split, whole } from '../../streaming/flow/split.js';
import { stateOf, type ThermalState } from '../scheme.js';
import { type NodeRule, seenFrom } from './on-nodes.js';
import { latticeWallVelocity, wallTemperature } from './sides.js';

export const extrapolation: NodeRule = (setup, { met, inward }, populations) => {
  const [first, second] = [seenFrom(inward), seenFrom(vector((axis) => 2 * inward[axis]))];
  const here = stateOf(setup, populations);
  const temperature =
    wallTemperature(setup, met) ?? formula`(4 * ${first(here.temperature)} - ${second(here.temperature)}) / 3`;
  const wall: ThermalState = {
    flow: {
      excess: first(here.flow.excess),
      density: first(here.flow.density),
      velocity: latticeWallVelocity(setup, met),
    },
    acceleration: setup.acceleration(temperature),
    temperature,
  };
  const [atWall, own] = [wall, here].map((state): Split[][] => [
    setup.flow.equilibrium(setup.lattice, state.flow),
    setup.heat.equilibrium(state),
  ]);
  return populations.map((set, s) =>
    set.map((f, i) => formula`${whole(atWall[s][i])} + ${first(formula`${f} - ${whole(own[s][i])}`)}`),
  );
};
