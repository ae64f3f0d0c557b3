/** The library. Everything that the command does is one of these calls. */
export * from '../references/case.js';
export { channel, periodicBox } from '../references/domains.js';
export type { Claim, Paper } from '../references/literature/paper.js';
export { closedForm, exactStudy, measureAgainst } from '../references/measures/exact-study.js';
export { atMost, near, smoothGates, withinBudget } from '../references/measures/gates.js';
export { errorNorms } from '../references/measures/norms.js';
export * from '../references/problem.js';
export { compareResults } from '../reports/comparison.js';
export { renderCsv } from '../reports/csv.js';
export { renderHtml, renderSvgFigures } from '../reports/formats.js';
export { renderJunit } from '../reports/junit.js';
export { renderLatex } from '../reports/latex.js';
export { renderMarkdown } from '../reports/markdown.js';
export {
  type Check,
  type Comparison,
  type Convergence,
  type Diagnosis,
  isFailure,
  type LeftOut,
  type Result,
  type Results,
  type Run,
  SCHEMA_VERSION,
  type Selected,
  type Shard,
  VERDICTS,
  type Verdict,
} from '../reports/results.js';
export { renderTerminal } from '../reports/terminal/render.js';
export { findSchemaViolation } from '../reports/validate.js';
export { type FieldSet, renderVtk, type VtkFile } from '../reports/vtk.js';
export { type Capabilities, withinCapabilities } from '../solvers/features.js';
export type { EngineChoice } from '../solvers/kernel/engine.js';
export type { Expr } from '../solvers/kernel/expression.js';
export { formula } from '../solvers/kernel/formula.js';
export { geometryOf, uniformMesh } from '../solvers/mesh.js';
export * from '../solvers/solver.js';
export { type Collision, relaxBy } from '../solvers/streaming/collisions/collision.js';
export { type FlowScheme, standardScheme } from '../solvers/streaming/flow/scheme.js';
export { FLOW_OPTIONS, flowSolver } from '../solvers/streaming/flow/solver.js';
export type { Baseline, BaselineEntry } from './baseline/entries.js';
export { readBaseline, writeBaseline } from './baseline/file.js';
export { applyBaseline, DEFAULT_MARGINS, type Margins } from './baseline/gate.js';
export { type BaselineUpdate, updateBaseline } from './baseline/update.js';
export {
  BUILT_IN,
  type Catalogue,
  extendCatalogue,
  type ListedSolver,
  type ResolvedCase,
  resolveCase,
  resolveSolver,
} from './catalogue.js';
export { type BenchOptions, type BenchResults, bench } from './commands/bench.js';
export { type CheckOptions, check } from './commands/check.js';
export { type CompareOptions, compare } from './commands/compare.js';
export { type ConvergeOptions, converge } from './commands/converge.js';
export { type InitOptions, init } from './commands/init.js';
export { type JudgeOptions, judge } from './commands/judge.js';
export { type CaseListing, listCases, listSolvers, type SolverListing } from './commands/list.js';
export { type OrderOptions, order } from './commands/order.js';
export { type ReferenceAnswer, type ReferenceOptions, reference } from './commands/reference.js';
export { type ReportOptions, report } from './commands/report.js';
export { type StabilityOptions, type StabilityResults, stability } from './commands/stability.js';
export { type VerifyOptions, verify } from './commands/verify.js';
export type { Config } from './config/config.js';
export { findConfig, loadConfig } from './config/load-config.js';
export { fitOrder, type Level } from './convergence/order.js';
export { type Extrapolation, type GridValue, richardson } from './convergence/richardson.js';
export { exitStatusOf } from './document.js';
export type { Progress } from './execution/progress.js';
export type { ExecutionOptions } from './execution/run-jobs.js';
export { type FileHistory, type ReadOptions, readHistory } from './files/read-history.js';
export { type ClaimStatus, listPapers, type PaperStatus } from './papers/status.js';
export type { Selection } from './plan.js';
export { readResults } from './read-results.js';
export { mergeResults, type Part } from './shards/merge.js';
export type { ShardChoice } from './shards/split.js';
export { UsageError } from './usage-error.js';
