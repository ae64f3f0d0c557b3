/** The moment conditions that make a thermal scheme a Boussinesq solver. */
import { type Vector, vector } from '../../references/problem.js';
import { numberOf } from '../kernel/expression.js';
import { maxwellianMoment, momentResidual } from '../lattices/moments.js';
import type { Identity } from '../solver.js';
import { flowIdentities } from '../streaming/flow/identities.js';
import { type Split, whole } from '../streaming/flow/split.js';
import type { HeatTransport, ThermalNode } from './scheme.js';

const REST: Vector = [0, 0, 0];
const numbers = (parts: readonly Split[]): number[] => parts.map((part) => numberOf(whole(part)));

export function thermalIdentities(
  { lattice, flow, heat }: ThermalNode,
  diffusivity: number,
  carried?: HeatTransport['carried'],
): Identity[] {
  const vectorOf = (random: readonly number[]): Vector =>
    vector((axis) => (axis < lattice.dimensions ? 0.3 * random[axis] : 0));
  // The forces differ in their second moments, which is what sets them apart; only the lower ones are common to all.
  const flowFacts: Identity[] = [
    ...flowIdentities(flow, lattice).filter(({ name }) => !name.includes('force')),
    {
      name: `${lattice.name} force has the moments 0 and F`,
      inputs: 7,
      residual([excess, ...random]): number {
        const state = { excess: 0.3 * excess, density: 1 + 0.3 * excess, velocity: vectorOf(random) };
        const acceleration = vectorOf(random.slice(3));
        const source = numbers(flow.force(lattice, state, acceleration));
        return momentResidual(lattice, source, 1, (powers) => state.density * (acceleration[powers.indexOf(1)] ?? 0));
      },
    },
  ];
  const carrier = heat.lattice;
  if (!carrier) return flowFacts;
  const equilibrium = (temperature: number, velocity: Vector): number[] =>
    numbers(heat.equilibrium({ flow: { excess: 0, density: 1, velocity }, acceleration: REST, temperature }));
  return [
    ...flowFacts,
    {
      name: `${carrier.name} heat equilibrium has the moments T and T u${carried ? ', less its stated cubic term' : ''}`,
      inputs: 4,
      residual([temperature, ...random]): number {
        const velocity = vectorOf(random);
        const drift = vector((axis) => velocity[axis] * (carried?.(Math.hypot(...velocity)) ?? 1));
        return momentResidual(
          carrier,
          equilibrium(temperature, velocity),
          1,
          (powers) => temperature * maxwellianMoment(drift, 0, powers),
        );
      },
    },
    {
      name: `${carrier.name} heat equilibrium and relaxation give the diffusivity along every axis`,
      inputs: 0,
      residual: () =>
        momentResidual(carrier, equilibrium(1, REST), 2, (powers) =>
          maxwellianMoment(REST, diffusivity / heat.relaxation, powers),
        ),
    },
  ];
}
