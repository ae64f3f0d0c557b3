/** A plugin: a module whose default export is a Solver, or a definition with options from `defineSolver`. */
import { createContext, Script } from 'node:vm';
import type { Simulation, Solver, SolverDefinition } from '../../solvers/solver.js';
import { messageOf, UsageError } from '../usage-error.js';
import { assertShape, importDefault, isFunction, isObject, OPTIONAL_SETTINGS, type Shape } from './import-default.js';

const SOLVER: Shape = {
  order: [
    (order) => isObject(order) && [order.bulk, order.wall].every((claim) => typeof claim === 'number' && claim > 0),
    'the orders claimed, such as { bulk: 2, wall: 2 }',
  ],
  supports: [isFunction, 'a function (problem, resolution) that returns true or a reason'],
  start: [isFunction, 'a function (problem, resolution) that returns a Simulation'],
};
const SIMULATION: Shape = { advance: [isFunction, 'a function (time) that returns a Snapshot'] };

const SECONDS_TO_ANSWER = 10;
const [CALL, SCOPE] = [new Script('call()'), createContext()];

/** Planning runs in the main thread, where only a script's time limit can end an endless loop. */
function promptly<T>(what: string, call: () => T): T {
  try {
    return CALL.runInContext(Object.assign(SCOPE, { call }), { timeout: 1000 * SECONDS_TO_ANSWER });
  } catch (error) {
    throw new UsageError(`${what} failed: ${messageOf(error)}`);
  }
}

/** The same Solver as a plain object, whose faults name its file. The plugin may be an instance of a class. */
function checked(file: string, value: unknown): Solver {
  assertShape(`${file} does not give a Solver`, value, SOLVER);
  const solver = value as Solver;
  const { plan } = solver;
  return {
    ...solver,
    order: solver.order,
    guarantees: solver.guarantees,
    knownFailure: solver.knownFailure?.bind(solver),
    bulkUpdate: solver.bulkUpdate?.bind(solver),
    kineticEquations: solver.kineticEquations?.bind(solver),
    supports: (problem, resolution) => promptly(`supports() of ${file}`, () => solver.supports(problem, resolution)),
    plan:
      plan && ((problem, resolution) => promptly(`plan() of ${file}`, () => plan.call(solver, problem, resolution))),
    async start(problem, resolution, context): Promise<Simulation> {
      const simulation = await solver.start(problem, resolution, context);
      assertShape(`start() of ${file} does not give a Simulation`, simulation, SIMULATION);
      return simulation;
    },
  };
}

export async function importSolver(folder: string, file: string): Promise<Omit<SolverDefinition, 'id' | 'suite'>> {
  const exported = await importDefault(folder, file);
  const summary = typeof exported.summary === 'string' ? exported.summary : `The plugin ${file}`;
  if (!isFunction(exported.create)) {
    const solver = checked(file, exported);
    return { summary, options: {}, create: () => solver };
  }
  assertShape(`${file} does not define a solver`, exported, { options: OPTIONAL_SETTINGS });
  const definition = exported as unknown as SolverDefinition;
  const { options = {}, variants } = definition;
  return { summary, options, variants, create: (values) => checked(file, definition.create(values)) };
}
