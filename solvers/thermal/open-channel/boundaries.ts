/** The boundaries of the two theses: everything on nodes, or open sides on nodes between full-way walls. */
import { AXES, type Axis } from '../../../references/problem.js';
import { fullWayPush } from '../../streaming/flow/boundaries/full-way.js';
import { inTurn, OPEN_FEATURES } from '../../streaming/flow/boundaries/index.js';
import { siteOf } from '../../streaming/flow/boundaries/site.js';
import type { Populations } from '../../streaming/model.js';
import { type Attachment, setsOf, type ThermalSetup, type Walls } from '../scheme.js';
import { halfWayWalls } from '../walls/half-way.js';
import { nodePass, UNIFORM_WALLS } from '../walls/on-nodes.js';
import { rebuildFlow } from './flow-rule.js';
import { type Guess, imposeTemperature, mirrorHeat, temperatureOn } from './heat-rule.js';
import { inletArrays } from './inlets.js';
import { buriedNodes, type Patch, patchesOf } from './patches.js';
import { wallDensity } from './wall-density.js';

function rebuild(setup: ThermalSetup, patch: Patch, populations: Populations, guess: Guess): Populations {
  const { lattice, flow, heat } = setup;
  if (!heat.lattice) return [rebuildFlow(setup, patch, populations, setup.acceleration(0))];
  const [mirrored, temperature] = [mirrorHeat(setup, patch, populations[1]), temperatureOn(setup, patch, populations)];
  const densityUnforced = flow.moments(lattice, rebuildFlow(setup, patch, populations, [0, 0, 0]), [0, 0, 0]).density;
  const acceleration = setup.acceleration(temperature ?? heat.temperature(mirrored, densityUnforced));
  const f = rebuildFlow(setup, patch, populations, acceleration);
  if (temperature === undefined) return [f, mirrored];
  const state = { flow: flow.moments(lattice, f, acceleration), acceleration, temperature };
  return [f, imposeTemperature(setup, patch, mirrored, state, guess)];
}

/**
 * Guessing nothing upsets the diagonal populations by a share of rho T itself. That cancels along a plate, and a mirror
 * continues a plate; but it would heat or cool any other corner, so there the equilibrium is guessed after all.
 */
function guessFor(patches: readonly Patch[], wanted: Guess): Guess {
  const heated = patches.flatMap(({ surfaces }) =>
    surfaces.filter(({ boundary }) => boundary.kind !== 'wall' || boundary.temperature !== undefined),
  );
  const plates = heated.every(({ axis, boundary }) => boundary.kind === 'wall' && axis === heated[0].axis);
  return plates && !patches.some(({ onBody }) => onBody) ? wanted : 'equilibrium';
}

function onNodes(setup: ThermalSetup, bounded: readonly Axis[], wanted: Guess): Attachment {
  const patches = patchesOf(setup, bounded);
  const guess = guessFor(patches, wanted);
  return {
    arrays: inletArrays(setup),
    solid: buriedNodes(setup),
    afterStreaming: nodePass(
      setup,
      (_, patch, populations) => rebuild(setup, patch as Patch, populations, guess),
      patches,
    ),
  };
}

const axesWith = ({ problem }: ThermalSetup, kinds: readonly string[]): Axis[] =>
  AXES.filter((axis) => kinds.includes(problem.boundaries[axis][0].kind));

export const zouHeBoundaries = (guess: Guess): Walls => ({
  placement: 'vertex',
  features: [...UNIFORM_WALLS, ...OPEN_FEATURES],
  attach: (setup) => onNodes(setup, axesWith(setup, ['wall', 'inlet', 'pressure']), guess),
});

/** Heat meets a wall half-way too, so that the fluid has one height for both. */
export const fullWayBoundaries: Walls = {
  placement: 'open-vertex',
  features: [...UNIFORM_WALLS, 'inlet', 'pressure'],
  attach(setup) {
    const { links = [] } = halfWayWalls.attach(setup);
    const [site, heat] = [siteOf(setup, setup.mesh), links.at(1)];
    const ends = onNodes(setup, axesWith(setup, ['inlet', 'pressure']), 'equilibrium');
    return {
      ...ends,
      links: [() => undefined, ...links.slice(1)],
      afterStreaming: inTurn(fullWayPush(site), heat && wallDensity(site, setsOf(setup), heat), ends.afterStreaming),
    };
  },
};
