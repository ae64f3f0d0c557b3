/**
 * Says why a refinement failed, from its Snapshots alone. Each suspect is a family of exact flows, such as the case at
 * another viscosity. One is named only if its best member removes most of the error, no other removes clearly more,
 * and its fitted value changes with the grid as that fault would.
 */
import type { Study } from '../../references/case.js';
import { type FieldName, VELOCITY_FIELDS } from '../../references/problem.js';
import type { Diagnosis } from '../../reports/results.js';
import { coefficientSuspects } from './coefficients.js';
import { compressibilityFinding } from './compressibility.js';
import type { WitnessedRun } from './evidence.js';
import { distance, fitFamily } from './fit.js';
import type { Reading } from './suspect.js';
import { transientSuspects } from './transient.js';
import { latticeUnitsFinding } from './units.js';
import { wallSuspects } from './walls.js';

/** The most that a suspect may leave unexplained, as a share of the error and of the solver's whole output. */
const UNEXPLAINED = { error: 0.3, output: 0.1 };
/** Suspects whose residuals are within this factor, or this share of the error, cannot be told apart. */
const TIE = { factor: 2, share: 1e-3 };

function fitSuspects(study: Study, runs: readonly WitnessedRun[]): Diagnosis[] {
  const evidence = runs.at(-1)?.evidence;
  if (!evidence?.points.length || !study.exact || study.problem.physics.kind === 'gas') return [];
  const wanted: readonly FieldName[] = study.headline.startsWith('temperature') ? ['temperature'] : VELOCITY_FIELDS;
  const names = wanted.filter((name) => evidence.fields[name]);
  const [error, output] = [distance(evidence, names, study.exact), distance(evidence, names, () => ({}))];

  const accused = [...coefficientSuspects(study), ...wallSuspects(study), ...transientSuspects(study)].flatMap(
    (suspect) => {
      const fitAt = ({ evidence: seen, spacing = 1 }: WitnessedRun): ReturnType<typeof fitFamily> =>
        seen && fitFamily(seen, names, suspect.family(spacing));
      const finest = fitAt(runs[runs.length - 1]);
      if (!finest || !(finest.residual < Math.min(UNEXPLAINED.error * error, UNEXPLAINED.output * output))) return [];
      const readings = runs.flatMap((run, level): Reading[] => {
        const fit = level === runs.length - 1 ? finest : fitAt(run);
        return fit ? [{ resolution: run.resolution, spacing: run.spacing ?? 1, value: fit.value }] : [];
      });
      const diagnosis = suspect.accuse(readings);
      return diagnosis ? [{ diagnosis, residual: finest.residualWithSlip, plain: finest.residual }] : [];
    },
  );
  const least = Math.min(...accused.map(({ residual }) => residual));
  const best = accused
    .filter(({ residual }) => residual <= TIE.factor * least + TIE.share * error)
    .sort((a, b) => a.plain - b.plain);
  return best
    .map(({ diagnosis }) => diagnosis)
    .filter(({ quantity }, index, all) => all.findIndex((other) => other.quantity === quantity) === index);
}

/** A steady driven flow shows only the ratio of force to viscosity. */
function withAmbiguity(found: readonly Diagnosis[]): Diagnosis[] {
  const isPaired = ['viscosity', 'force'].every((quantity) =>
    found.some((diagnosis) => diagnosis.quantity === quantity),
  );
  const alone = {
    viscosity: 'if the force is right (shear-wave measures viscosity alone)',
    force: 'if the viscosity is right (uniform-acceleration measures the force alone)',
  };
  return found.map((diagnosis) => {
    const condition = isPaired && alone[diagnosis.quantity as keyof typeof alone];
    return condition ? { ...diagnosis, hint: `${condition}, ${diagnosis.hint}` } : diagnosis;
  });
}

/** `runs` go from coarse to fine, and all of them ended. */
export function diagnose(study: Study, runs: readonly WitnessedRun[]): Diagnosis[] {
  const units = latticeUnitsFinding(runs);
  if (units?.certain) return [units.diagnosis];
  const fitted = fitSuspects(study, runs);
  const compressibility = compressibilityFinding(study, runs);
  const mach = compressibility?.mach;
  // Compressibility shifts the apparent coefficients too, but by no more than about Ma^2.
  const causes = fitted.filter(
    ({ measured = 0, expected = 1 }) => mach === undefined || Math.abs(measured / expected - 1) > 2 * mach ** 2,
  );
  if (causes.length > 0) return [...withAmbiguity(causes), ...(units ? [units.diagnosis] : [])];
  return [units?.diagnosis ?? compressibility?.diagnosis].filter((diagnosis) => diagnosis !== undefined);
}
