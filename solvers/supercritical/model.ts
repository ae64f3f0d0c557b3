/** The coupled scheme applied to a Problem. After streaming and the walls, two passes give what the collision reads. */
import { dot, load } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { compileHalo, type GhostRule } from '../kernel/halo.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Machine } from '../kernel/machine.js';
import { periodicAxes } from '../mesh.js';
import { incomingPopulations, nextParity } from '../streaming/in-place.js';
import type { Parity, StreamingModel } from '../streaming/model.js';
import { thermalModel } from '../thermal/model.js';
import { setsOf, stateOf, type ThermalSetup, type Walls } from '../thermal/scheme.js';
import { temperatureOf } from '../thermal/walls/sides.js';
import {
  COUPLING_ARRAYS,
  coupled,
  excessPressure,
  INTERACTION,
  motionKernel,
  POTENTIAL,
  scalarKernel,
  TEMPERATURE,
  VELOCITY,
} from './coupling.js';
import type { SupercriticalSetup } from './setup.js';

/** A ghost's weights on the nodes in line with it. A parabola makes a central difference the one-sided one of order 2. */
const [LINE, PARABOLA, MIRROR] = [
  [2, -1],
  [3, -3, 1],
  [0, 1],
];

function ghosts(machine: Machine, thermal: ThermalSetup): GhostRule {
  return (array, ghost) => {
    const isInsulated = array === TEMPERATURE && temperatureOf(thermal, ghost) === undefined;
    const weights = array === POTENTIAL ? LINE : isInsulated ? MIRROR : PARABOLA;
    return { terms: weights.map((weight, depth) => [machine.address(array, ghost.inside(depth)), weight]) };
  };
}

/** The passes that bring the coupling's arrays up to date with the populations at a parity. */
function couplingPasses(machine: Machine, { thermal, coupling }: SupercriticalSetup, parity: Parity): (() => void)[] {
  const populations = incomingPopulations(setsOf(thermal), parity);
  const halo = (arrays: readonly string[]): (() => void) =>
    compileHalo(machine, arrays, periodicAxes(thermal.problem), ghosts(machine, thermal));
  return [
    machine.compile(scalarKernel(thermal, coupling, populations), {}).run,
    halo([TEMPERATURE, POTENTIAL]),
    machine.compile(motionKernel(thermal, populations), {}).run,
    halo(VELOCITY),
  ];
}

/** Takes half a step of F from the first populations, so that the first velocity is the Problem's. */
function withoutHalfStep(thermal: ThermalSetup): Kernel {
  const { velocities, weights } = thermal.lattice;
  const populations = incomingPopulations(setsOf(thermal), 0);
  const { density } = stateOf(thermal, populations).flow;
  const acceleration = [...INTERACTION.map((array) => load(array)), 0];
  return populations[0].map((slot, i) => ({
    array: slot.array,
    offset: slot.offset,
    value: formula`${slot} - ${1.5 * weights[i]} * ${density} * ${dot(velocities[i], acceleration)}`,
  }));
}

export function supercriticalModel(walls: Walls, setup: SupercriticalSetup): StreamingModel {
  const { thermal, coupling } = setup;
  const node = coupled(thermal, coupling);
  const model = thermalModel(walls, node);
  return {
    ...model,
    arrays: { ...model.arrays, ...Object.fromEntries(COUPLING_ARRAYS.map((array) => [array, () => 0])) },
    afterStreaming(machine, parity) {
      // The wall's density and its force depend on each other; the wall takes the force of the step before.
      const wall = model.afterStreaming?.(machine, parity);
      const passes = couplingPasses(machine, setup, nextParity(parity));
      const start = (): void => {
        for (const pass of [...passes, machine.compile(withoutHalfStep(thermal), {}).run, ...passes]) pass();
      };
      // An odd step leaves the populations where they lie at time 0, so its passes also serve before the first step.
      if (parity === 1) start();
      return () => {
        wall?.();
        for (const pass of passes) pass();
      };
    },
    fields(populations) {
      const { flow, temperature } = stateOf(node, populations);
      return { ...model.fields(populations), pressure: excessPressure(coupling, flow.density, temperature) };
    },
  };
}
