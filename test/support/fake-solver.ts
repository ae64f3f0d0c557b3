// Solvers with a chosen error, for testing the judge rather than any scheme.
import { BUILT_IN, extendCatalogue, geometryOf, resolveCase, uniformMesh, verify } from '../../harness/index.js';

/** Gives the exact ux of a case times (1 + error(n)); `alter` may then change the Snapshot. */
export function fakeSolver(caseId, error, { alter = (snapshot) => snapshot, ...rest } = {}) {
  const { exact } = resolveCase(BUILT_IN, caseId).study;
  return {
    order: { bulk: 2, wall: 2 },
    supports: () => true,
    start(problem, n) {
      const geometry = geometryOf(uniformMesh(problem, n));
      const { x, y } = geometry.coordinates;
      const ux = (time) => y.map((_, point) => exact([x[point], y[point], 0], time).ux * (1 + error(n)));
      return { advance: async (time) => alter({ time, ...geometry, fields: { ux: ux(time) } }, n) };
    },
    ...rest,
  };
}

export const verifyFake = (solver, caseId, options = {}) =>
  verify({ catalogue: extendCatalogue({ solvers: { fake: solver } }), solvers: ['fake'], cases: [caseId], ...options });
