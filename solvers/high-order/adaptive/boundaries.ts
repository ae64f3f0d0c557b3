/** Boundaries are set on the macroscopic state, in a band of ghost nodes that emit particles like any other. */
import type { Boundary, Wall } from '../../../references/problem.js';
import { positionOf, startOf, VALUES } from './grid.js';
import { type AdaptiveSetup, conservedOf, heatAt } from './setup.js';

type Rule = (state: Float64Array) => void;

function given(target: number, values: readonly number[]): Rule {
  return (state) => {
    for (let value = 0; value < VALUES; value++) state[target + value] = values[value];
  };
}

/** `sign` -1 reverses the velocity along y. */
function copied(target: number, source: number, sign = 1): Rule {
  return (state) => {
    for (let value = 0; value < VALUES; value++) state[target + value] = state[source + value];
    state[target + 2] *= sign;
  };
}

/** The wall's velocity and temperature, at the pressure of the first row of gas. It does not keep the mass exactly. */
function atWall(setup: AdaptiveSetup, { velocity, temperature }: Wall, target: number, source: number): Rule {
  const pressure = setup.problem.physics.gasConstant * Number(temperature);
  const unit = Float64Array.from(conservedOf(setup, { density: 1, pressure, ux: velocity?.[0] }));
  const heat = heatAt(unit, 0);
  return (state) => {
    const density = heatAt(state, source) / heat;
    for (let value = 0; value < VALUES; value++) state[target + value] = density * unit[value];
  };
}

/** For the node `depth` rows beyond the row `edge`, on which the side lies. */
function beyondRow(setup: AdaptiveSetup, side: Boundary, column: number, edge: number, depth: number): Rule[] {
  const { problem, grid } = setup;
  const inward = edge === 0 ? 1 : -1;
  const at = (rows: number): number => startOf(grid, column, edge + inward * rows);
  if (side.kind === 'inlet')
    return [given(at(-depth), conservedOf(setup, side.state(positionOf(problem, grid, column, edge))))];
  if (side.kind === 'wall' && !side.slip) return [atWall(setup, side, at(-depth), at(1))];
  if (depth === 0) return [];
  return [side.kind === 'wall' ? copied(at(-depth), at(depth), -1) : copied(at(-depth), at(0))];
}

/** The sides in x come first, so that those in y carry on past the corners. */
export function boundaryRule(setup: AdaptiveSetup): Rule {
  const { problem, grid } = setup;
  const [across, up] = grid.ghosts;
  const rules: Rule[] = [];
  problem.boundaries[0].forEach((side, high) => {
    for (let row = 0; row < grid.rows; row++) {
      const edge = high * (grid.columns - 1);
      const [, y] = positionOf(problem, grid, edge, row);
      const x = problem.domain.origin[0] + high * problem.domain.size[0];
      for (let depth = 1; depth <= across; depth++) {
        const target = startOf(grid, high ? edge + depth : -depth, row);
        rules.push(
          side.kind === 'inlet'
            ? given(target, conservedOf(setup, side.state([x, y, 0])))
            : copied(target, startOf(grid, edge, row)),
        );
      }
    }
  });
  problem.boundaries[1].forEach((side, high) => {
    for (let depth = 0; up > 0 && depth <= up; depth++) {
      for (let column = -across; column < grid.columns + across; column++)
        rules.push(...beyondRow(setup, side, column, high * (grid.rows - 1), depth));
    }
  });
  return (state) => {
    for (const rule of rules) rule(state);
  };
}
