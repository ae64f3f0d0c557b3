import type { Case } from '../../references/case.js';
import type { SolverDefinition } from '../../solvers/solver.js';
import { BUILT_IN, type Catalogue, resolveCase, resolveSolver } from '../catalogue.js';

export interface SolverListing extends Pick<SolverDefinition, 'id' | 'summary' | 'suite' | 'options'> {
  readonly order: { readonly bulk: number; readonly wall: number };
}

export interface CaseListing extends Pick<Case, 'id' | 'summary' | 'suite' | 'parameters'> {
  readonly physics: string;
  readonly dimensions: number;
  readonly resolutions: readonly number[];
  readonly reference: ReturnType<Case['setUp']>['reference'];
}

export function listSolvers(catalogue: Catalogue = BUILT_IN): SolverListing[] {
  return catalogue.solvers.map(({ id, summary, suite, options }) => ({
    id,
    summary,
    suite,
    options,
    order: resolveSolver(catalogue, id).order,
  }));
}

export function listCases(catalogue: Catalogue = BUILT_IN): CaseListing[] {
  return catalogue.cases.map(({ id, summary, suite, parameters }) => {
    const { problem, resolutions, reference } = resolveCase(catalogue, id).study;
    return {
      id,
      summary,
      suite,
      parameters,
      physics: problem.physics.kind,
      dimensions: problem.domain.dimensions,
      resolutions,
      reference,
    };
  });
}
