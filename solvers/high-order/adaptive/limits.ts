/** What the adaptive model cannot do right. */
import type { Problem, State } from '../../../references/problem.js';
import { featuresOf, withinCapabilities } from '../../features.js';
import { fitsSquareCells } from '../../mesh.js';
import { allOf, type KnownFailure } from '../../solver.js';
import type { GasProblem } from '../survey.js';
import type { AdaptiveSetup } from './setup.js';

const FEATURES = [
  'inlet',
  'open',
  'corners',
  'slip-wall',
  'wall',
  'moving-wall',
  'isothermal-wall',
  'adiabatic-wall',
] as const;
/** R T in lattice units: where particles begin to cross two rows, and where noise begins to grow in a moving gas. */
const [SECOND_SPEED, NOISY] = [0.5, 1.25];
/** In a colder gas too little viscosity is left to damp that noise over the long run of a viscous flow. */
const COLDEST_VISCOUS = 0.06;
/** Model II's correction can take more from a node than it holds. Shock tubes run up to these limits. */
const CORRECTED = { temperatureRatio: 20, parting: 2 };
/** The paper runs 1.4. In a weak shock tube, waves three nodes long grow from 1.8 with model II and 1.9 with model I. */
const LARGEST_GAMMA = 1.7;
const PROBES = 64;

/** The first state along the domain's diagonal, or a little beside it. */
function probe({ domain: { origin, size }, initial }: GasProblem, east = 0, north = 0): State[] {
  return Array.from({ length: PROBES }, (_, index) => {
    const share = (index + 0.5) / PROBES;
    return initial([origin[0] + share * size[0] + east, origin[1] + share * size[1] + north, 0]);
  });
}

function rightWalls({ boundaries, physics }: GasProblem): true | string {
  if (boundaries[0].some(({ kind }) => kind === 'wall')) return 'its walls must lie along its rows, which run along x';
  for (const side of boundaries[1]) {
    if (side.kind !== 'wall') continue;
    if (Boolean(side.slip) !== (side.temperature === undefined))
      return 'its walls are free-slip and adiabatic, or no-slip and isothermal';
    if (!side.slip && !physics.transport) return 'a no-slip wall needs a viscous gas';
  }
  return true;
}

function startsAtOnePressure(problem: GasProblem): boolean {
  const pressures = probe(problem).map(({ pressure }) => Number(pressure));
  return Math.max(...pressures) <= Math.min(...pressures) * (1 + 1e-12);
}

function rightTransport(problem: GasProblem, corrected: boolean, velocityScale?: number): true | string {
  const { gamma, transport } = problem.physics;
  if (!transport) return true;
  if (!corrected) return 'model I adds a spurious diffusion as large as the viscosity';
  if (velocityScale !== undefined) return 'the viscosity fixes the time step, so velocityScale cannot be chosen';
  if (Math.abs(transport.prandtl - gamma) > 1e-9)
    return `its Prandtl number equals gamma, and is not ${transport.prandtl}`;
  if (transport.referencePressure === undefined) return 'its viscosity is proportional to pressure';
  return (
    (startsAtOnePressure(problem) && !featuresOf(problem).has('inlet')) ||
    "its heat flux has a term in the gradient of pressure, so it obeys Fourier's law only at uniform pressure"
  );
}

export function fitsModel(
  problem: Problem,
  resolution: number,
  corrected: boolean,
  velocityScale?: number,
): true | string {
  return allOf(
    () => withinCapabilities(problem, { physics: ['gas'], features: FEATURES }),
    () => fitsSquareCells(problem.domain, resolution),
    () => rightWalls(problem as GasProblem),
    () => rightTransport(problem as GasProblem, corrected, velocityScale),
  );
}

function staysPositive({ problem, coldest, hottest, speed }: AdaptiveSetup): true | string {
  if (hottest > CORRECTED.temperatureRatio * coldest)
    return `the temperature spans a factor of ${(hottest / coldest).toPrecision(3)}, and model II holds over ${CORRECTED.temperatureRatio}: try model=I`;
  const states = probe(problem);
  const rises = states.slice(1).map(({ ux = 0 }, index) => ux - (states[index].ux ?? 0));
  const parting = Math.max(...rises) / (speed * Math.sqrt(problem.physics.gamma * hottest));
  return (
    parting <= CORRECTED.parting ||
    `the gas parts at Mach ${parting.toPrecision(2)}, and model II holds to ${CORRECTED.parting}: try model=I`
  );
}

/** With a velocity scale of the user's own, only the grid is checked. */
export function withinRange(setup: AdaptiveSetup, corrected: boolean, chosenScale: boolean): true | string {
  const { problem, grid, coldest, hottest } = setup;
  if (grid.ghosts[1] > 0 && grid.rows <= grid.reach) return `it needs more than ${grid.reach} rows between boundaries`;
  if (!(coldest > 0)) return 'it cannot hold a vacuum';
  if (chosenScale) return true;
  if (problem.physics.gamma > LARGEST_GAMMA) return `above gamma = ${LARGEST_GAMMA}, waves a few nodes long grow`;
  const limit = featuresOf(problem).has('wall') ? SECOND_SPEED : NOISY;
  if (hottest >= limit)
    return `the viscosity fixes its time step, which on this grid gives a lattice temperature of ${hottest.toPrecision(2)}, above ${limit}: use a coarser one`;
  if (problem.physics.transport && coldest < COLDEST_VISCOUS)
    return `the viscosity fixes its time step, which on this grid gives a lattice temperature of ${coldest.toPrecision(2)}, below ${COLDEST_VISCOUS}: use a finer one`;
  return !corrected || staysPositive(setup);
}

/** An inviscid gas still has the viscosity R T dt / 2, which spreads a shear layer of width d in the time d^2 / nu. */
export function smearedShear({ problem, timeStep, coldest, hottest, speed }: AdaptiveSetup): KnownFailure | undefined {
  const { physics, domain, schedule, scales } = problem;
  if (physics.transport || schedule.kind !== 'transient') return undefined;
  const step = 1e-3 * domain.unitLength;
  const [east, west, north, south] = [
    probe(problem, step, 0),
    probe(problem, -step, 0),
    probe(problem, 0, step),
    probe(problem, 0, -step),
  ];
  const circulations = east.map(
    ({ uy = 0 }, at) => uy - (west[at].uy ?? 0) - (north[at].ux ?? 0) + (south[at].ux ?? 0),
  );
  const width = (2 * step * scales.speed) / Math.max(...circulations.map(Math.abs));
  const viscosity = ((coldest + hottest) * speed ** 2 * timeStep) / 4;
  if (viscosity * schedule.endTime < width ** 2) return undefined;
  return {
    gates: ['accuracy', 'order'],
    reason:
      'its viscosity, p dt / 2, is tied to the grid, and on this one spreads the shear layers before the run ends',
  };
}
