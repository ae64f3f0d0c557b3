/** Stored variables consistent with a Problem's initial fields, to first order in the mean free path. */
import { type Vector, vector, velocityOf } from '../../../references/problem.js';
import { dot, numberOf } from '../../kernel/expression.js';
import { referenceTemperature } from '../../lattice-units.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import { initialFlow } from '../../streaming/flow/initial-state.js';
import { type FlowScheme, standardScheme } from '../../streaming/flow/scheme.js';
import { heatEquilibrium } from './kinetics.js';
import type { Setup } from './setup.js';

/** The half-width of the central differences, in mean cells. */
const PROBE = 1 / 64;

export const flowScheme = (force: FlowScheme['force']): FlowScheme => ({ ...standardScheme(bgkCollision), force });

export function initialState({ problem, units, force, kinetics }: Setup): (point: Vector) => ArrayLike<number> {
  const { lattice, tau, lag, heat } = kinetics;
  const base = referenceTemperature(problem);
  const temperatureAt = (point: Vector): number => (problem.initial(point).temperature ?? base) - base;

  // ft is a streaming scheme's population at relaxation time tau + lag, with a step of twice the lag.
  const flowAt = initialFlow(flowScheme(kinetics.force), lattice, bgkCollision.rates(1 / (tau + lag)), {
    problem,
    units,
    accelerationAt(point): Vector {
      const [given, temperature] = [force.initial(point), heat ? temperatureAt(point) : 0];
      return vector((axis) => 2 * lag * (given[axis] + (heat?.buoyancy[axis] ?? 0) * temperature));
    },
  });
  if (!heat) return flowAt;

  return (point) => {
    const beside = (axis: number, cells: number): number =>
      temperatureAt(vector((along) => point[along] + (along === axis ? cells * units.spacing : 0)));
    const gradient = vector((axis) =>
      problem.domain.uniform[axis] ? 0 : (beside(axis, PROBE) - beside(axis, -PROBE)) / (2 * PROBE),
    );
    const velocity = velocityOf(problem.initial(point)).map((component) => component / units.speed);
    const g = heatEquilibrium(lattice, temperatureAt(point), velocity).map(
      (geq, i) =>
        numberOf(geq) - (heat.tau + lag) * lattice.weights[i] * numberOf(dot(lattice.velocities[i], gradient)),
    );
    return [...flowAt(point), ...g];
  };
}
