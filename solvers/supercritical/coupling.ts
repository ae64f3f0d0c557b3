/**
 * What makes a Boussinesq scheme a supercritical one (Hazi and Markus, Phys. Rev. E 77 (2008) 026305), in lattice units:
 *   F = -6 psi sum w_i psi(x + c_i) c_i with psi^2 = p - rho/3, which turns the lattice's pressure into p(rho, T);
 *   geq_i gains -3 w_i Dx c_i.grad T, for the part Dx of the diffusivity that varies;
 *   g_i gains -w_i T (dp/dT) / (rho cv) div u, the work of compression.
 */
import { AXES, type Axis, type SupercriticalPhysics, type Vector, vector } from '../../references/problem.js';
import { add, dot, type Expr, HERE, load, sum } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Populations } from '../streaming/model.js';
import { stateOf, type ThermalNode, type ThermalSetup } from '../thermal/scheme.js';
import { adiabaticCooling, pressureAt } from './fluid.js';

export const [TEMPERATURE, POTENTIAL] = ['temperature', 'potential'];
export const VELOCITY = ['velocity.x', 'velocity.y'];
/** The acceleration that F gives. */
export const INTERACTION = ['interaction.x', 'interaction.y'];
export const COUPLING_ARRAYS = [TEMPERATURE, POTENTIAL, ...VELOCITY, ...INTERACTION];

/**
 * The pressure of the reference state. No constant in the pressure enters the flow, so it is chosen to keep psi real:
 * the paper's own leaves 0.04 under the root at the critical point, and less than nothing at a smaller time step.
 */
const REFERENCE_PRESSURE = 1;

/** A fluid, and the units in which the lattice holds it. */
export interface Coupling extends Pick<ThermalSetup, 'scale' | 'diffusivity'> {
  readonly fluid: SupercriticalPhysics;
  readonly pressureUnit: number;
}

const absoluteTemperature = ({ scale }: Coupling, stored: Expr): Expr =>
  formula`${scale.origin} + ${scale.degree} * ${stored}`;

/** In the Problem's units, from the lattice's density and the stored temperature. */
export function excessPressure(coupling: Coupling, density: Expr, stored: Expr): Expr {
  const { fluid } = coupling;
  return pressureAt(fluid, formula`${fluid.density} * ${density}`, absoluteTemperature(coupling, stored)).excess;
}

const step = (along: number, length: number): Vector => vector((axis) => (axis === along ? length : 0));
const slope = (array: string, axis: number): Expr =>
  formula`(${load(array, step(axis, 1))} - ${load(array, step(axis, -1))}) * 0.5`;
const inPlane = (component: (axis: Axis) => Expr): Expr[] => AXES.map((axis) => (axis < 2 ? component(axis) : 0));

/** The node with the three terms. They read the arrays that `scalarKernel` and `motionKernel` write. */
export function coupled<Node extends ThermalNode>(node: Node, coupling: Coupling): Node {
  const { lattice, heat } = node;
  const { fluid, diffusivity, scale } = coupling;
  const collide: typeof heat.collide = (populations, state) => {
    const temperature = absoluteTemperature(coupling, state.temperature);
    const varying = formula`${diffusivity * fluid.conductivitySlope} * (${temperature} - ${fluid.referenceTemperature})`;
    const flux = inPlane((axis) => formula`${-3 / (heat.relaxation + 0.5)} * ${varying} * ${slope(TEMPERATURE, axis)}`);
    const cooling = adiabaticCooling(fluid, formula`${fluid.density} * ${state.flow.density}`, temperature);
    const work = formula`${cooling} * ${1 / scale.degree} * ${sum(VELOCITY.map(slope))}`;
    return heat
      .collide(populations, state)
      .map((g, i) => formula`${g} + ${lattice.weights[i]} * (${dot(lattice.velocities[i], flux)} - ${work})`);
  };
  return {
    ...node,
    heat: { ...heat, collide },
    acceleration: (temperature) =>
      inPlane((axis) => add(node.acceleration(temperature)[axis], load(INTERACTION[axis]))),
  };
}

/** T and psi, from the populations of a node. */
export function scalarKernel(node: ThermalNode, coupling: Coupling, populations: Populations): Kernel {
  const { temperature, flow } = stateOf(node, populations);
  const excess = excessPressure(coupling, flow.density, temperature);
  const potential = formula`sqrt(${REFERENCE_PRESSURE} + ${excess} * ${1 / coupling.pressureUnit} - ${flow.density} * ${1 / 3})`;
  return [
    { array: TEMPERATURE, offset: HERE, value: temperature },
    { array: POTENTIAL, offset: HERE, value: potential },
  ];
}

/** F / rho and u, from psi at the neighbours. The node is the one without the coupling. */
export function motionKernel(node: ThermalNode, populations: Populations): Kernel {
  const { velocities, weights, opposite } = node.lattice;
  const { flow } = stateOf(node, populations);
  return [0, 1].flatMap((axis) => {
    const differences = velocities.map((c, i) =>
      c[axis] > 0 ? formula`${load(POTENTIAL, c)} - ${load(POTENTIAL, velocities[opposite[i]])}` : 0,
    );
    const acceleration = formula`-6 * ${load(POTENTIAL)} * ${dot(weights, differences)} * (1 / ${flow.density})`;
    return [
      { array: INTERACTION[axis], offset: HERE, value: acceleration },
      { array: VELOCITY[axis], offset: HERE, value: formula`${flow.velocity[axis]} + 0.5 * ${acceleration}` },
    ];
  });
}
