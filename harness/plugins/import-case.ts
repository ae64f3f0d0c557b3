/** A user's case: a module whose default export is a Case. */
import { type Case, type Study, SUITES } from '../../references/case.js';
import { messageOf, UsageError } from '../usage-error.js';
import { assertShape, importDefault, isFunction, isObject, OPTIONAL_SETTINGS, type Shape } from './import-default.js';

const CASE: Shape = {
  setUp: [isFunction, 'a function (parameters) that returns a Study'],
  parameters: OPTIONAL_SETTINGS,
  suite: [(suite = 'quick') => SUITES.some((name) => name === suite), `one of ${SUITES.join(', ')}`],
};
const STUDY: Shape = {
  problem: [isObject, 'a Problem'],
  resolutions: [
    (list) =>
      Array.isArray(list) && list.length > 0 && list.every((n, i) => Number.isInteger(n) && n > (list[i - 1] ?? 1)),
    'ascending whole numbers, such as [16, 32, 64]',
  ],
  reference: [
    (reference) =>
      isObject(reference) && ['kind', 'citation', 'uncertainty'].every((key) => typeof reference[key] === 'string'),
    '{ kind, citation, uncertainty }',
  ],
  measure: [isFunction, 'a function (history) that returns { metrics }'],
  headline: [(name) => typeof name === 'string', "a metric's name"],
  gates: [isFunction, 'a function (context) that returns a list of gates'],
};
const PROBLEM: Shape = {
  physics: [
    (physics) => isObject(physics) && 'kind' in physics,
    'such as { kind: "incompressible", density, viscosity }',
  ],
  domain: [isObject, 'a Domain, as periodicBox() and channel() give'],
  boundaries: [(sides) => Array.isArray(sides) && sides.length === 3, 'the two sides of each of three axes'],
  initial: [isFunction, 'a function (point) that returns a State'],
  schedule: [isObject, 'such as { kind: "transient", endTime }'],
  scales: [(scales) => isObject(scales) && Number(scales.speed) > 0, '{ speed }, with a positive speed'],
};

export async function importCase(folder: string, file: string): Promise<Omit<Case, 'id'>> {
  const exported = await importDefault(folder, file);
  assertShape(`${file} does not give a Case`, exported, CASE);
  const definition = exported as unknown as Case;
  const { summary = `The case of ${file}`, suite = 'quick', parameters = {}, variants } = definition;
  function setUp(values: Parameters<Case['setUp']>[0]): Study {
    let study: Study;
    try {
      study = definition.setUp(values);
    } catch (error) {
      throw error instanceof RangeError ? error : new UsageError(`setUp() of ${file} failed: ${messageOf(error)}`);
    }
    assertShape(`setUp() of ${file} does not give a Study`, study, STUDY);
    assertShape(`setUp() of ${file} does not give a Problem`, study.problem, PROBLEM);
    return study;
  }
  return { summary, suite, parameters, variants, setUp };
}
