/**
 * Says why a refinement failed, from its Snapshots alone. Each suspect is a family of exact flows, such as the case at
 * another viscosity. One is named only if its best member removes most of the error, no other removes clearly more,
 * and its fitted value changes with the grid as that fault would.
 */
import type { Study } from '../../references/case.js';
import { type FieldName, VELOCITY_FIELDS } from '../../references/problem.js';
import type { Diagnosis } from '../../reports/results.js';
import { coefficientSuspects } from './coefficients.js';
import { compressibilityFinding, slipSuspects } from './compressibility.js';
import type { WitnessedRun } from './evidence.js';
import { distance, fitFamily } from './fit.js';
import { pressureFinding } from './pressure.js';
import { type Reading, short } from './suspect.js';
import { endTimeSuspects, transientSuspects } from './transient.js';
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

  const suspects = [coefficientSuspects, wallSuspects, transientSuspects, endTimeSuspects, slipSuspects];
  const accused = suspects
    .flatMap((suspectsOf) => suspectsOf(study))
    .flatMap((suspect) => {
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
    });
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

const withLookAlike = (found: Diagnosis, other: string): Diagnosis => ({
  ...found,
  hint: `${found.hint}; ${other} looks the same`,
});

/** Where only a rate times the time shows, the rate is the likelier fault, and the time is named beside it. */
function withEndTime({ problem }: Study, found: readonly Diagnosis[]): readonly Diagnosis[] {
  const time = found.find(({ quantity }) => quantity === 'transient');
  if (problem.schedule.kind !== 'transient' || time?.measured === undefined || found.length === 1) return found;
  const alike = `a run that ends at t = ${short(time.measured)}, not ${short(problem.schedule.endTime)},`;
  return found.filter((other) => other !== time).map((other) => withLookAlike(other, alike));
}

/** At a fixed lattice velocity tau grows with the resolution, and its Kn^2 error slows the decay by a few per cent. */
function withKnudsenError(found: Diagnosis, { scaling }: WitnessedRun): Diagnosis {
  const { quantity, measured = 0, expected = 1 } = found;
  const isAlike = quantity === 'viscosity' && !scaling && measured < expected && measured > 0.9 * expected;
  return isAlike ? withLookAlike(found, 'refinement at a fixed lattice velocity, unless "mach" declares it,') : found;
}

/** `runs` go from coarse to fine, and all of them ended. `missed` are the names of the checks that failed. */
export function diagnose(study: Study, runs: readonly WitnessedRun[], missed: readonly string[]): Diagnosis[] {
  // The velocity's error is then a right scheme's own, and no coefficient is to blame for it.
  if (missed.every((name) => name.startsWith('pressure.'))) return pressureFinding(runs[runs.length - 1]);
  const units = latticeUnitsFinding(study.problem, runs);
  if (units?.certain) return [units.diagnosis];
  const fitted = withEndTime(study, fitSuspects(study, runs));
  const compressibility = compressibilityFinding(study, runs);
  const mach = compressibility?.mach;
  // Compressibility shifts the apparent coefficients too, but by no more than about Ma^2.
  const causes = fitted.filter(
    ({ measured = 0, expected = 1 }) => mach === undefined || Math.abs(measured / expected - 1) > 2 * mach ** 2,
  );
  if (causes.length === 0)
    return [units?.diagnosis ?? compressibility?.diagnosis].filter((found) => found !== undefined);
  const named = withAmbiguity(causes).map((found) => withKnudsenError(found, runs[runs.length - 1]));
  if (units?.likely) return [...named, units.diagnosis];
  return units ? named.map((found) => withLookAlike(found, 'a velocity in lattice units')) : named;
}
