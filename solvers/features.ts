/** A solver lists what it can do, so that whatever a Problem adds later is refused rather than ignored. */
import { AXES, type Axis, type Boundary, type Physics, type Problem } from '../references/problem.js';

const FEATURES = {
  '3d': 'three dimensions',
  wall: 'no-slip walls',
  'moving-wall': 'moving walls',
  'porous-wall': 'porous walls',
  'slip-wall': 'free-slip walls',
  'isothermal-wall': 'walls at a fixed temperature',
  'adiabatic-wall': 'adiabatic walls',
  'patterned-wall': 'walls whose temperature varies',
  corners: 'boundaries on more than one axis',
  inlet: 'inlets',
  pressure: 'pressure boundaries',
  open: 'open boundaries',
  bodies: 'solid bodies',
  force: 'body forces',
  'varying-force': 'forces that vary in space',
  'unsteady-force': 'forces that vary in time',
} as const;

export type Feature = keyof typeof FEATURES;

export interface Capabilities {
  readonly physics: readonly Physics['kind'][];
  readonly features: readonly Feature[];
}

function* featuresOfSide(side: Boundary, axis: Axis, thermal: boolean): Generator<Feature> {
  if (side.kind === 'periodic') return;
  if (side.kind !== 'wall') return yield side.kind;
  yield side.slip ? 'slip-wall' : 'wall';
  if (side.velocity?.some((speed, along) => along !== axis && speed !== 0)) yield 'moving-wall';
  if (side.velocity?.[axis]) yield 'porous-wall';
  if (!thermal) return;
  if (side.temperature === undefined) yield 'adiabatic-wall';
  else yield typeof side.temperature === 'number' ? 'isothermal-wall' : 'patterned-wall';
}

export function featuresOf({ domain, boundaries, bodies, force, physics }: Problem): Set<Feature> {
  const thermal = !['incompressible', 'isothermal', 'magnetic'].includes(physics.kind);
  const features = new Set(
    AXES.flatMap((axis) => boundaries[axis].flatMap((side) => [...featuresOfSide(side, axis, thermal)])),
  );
  if (domain.dimensions === 3) features.add('3d');
  if (boundaries.filter(([low]) => low.kind !== 'periodic').length > 1) features.add('corners');
  if (bodies?.length) features.add('bodies');
  if (force) features.add('force');
  if (typeof force?.acceleration === 'function') features.add('varying-force');
  if (force?.modulation) features.add('unsteady-force');
  return features;
}

/** True, or why a solver with these capabilities cannot take the Problem. */
export function withinCapabilities(problem: Problem, capabilities: Capabilities): true | string {
  if (!capabilities.physics.includes(problem.physics.kind)) {
    return `it solves ${capabilities.physics.join(' and ')} flow, not ${problem.physics.kind} flow`;
  }
  const missing = [...featuresOf(problem)].filter((feature) => !capabilities.features.includes(feature));
  return missing.length === 0 || `it does not handle ${missing.map((feature) => FEATURES[feature]).join(' or ')}`;
}
