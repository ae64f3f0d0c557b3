/** Every boundary of a flow on a cell-centred mesh: which rule each cut link follows, and what that adds to the model. */
import type { Boundary, Problem } from '../../../../references/problem.js';
import { resolvesBodies } from '../../../bodies.js';
import type { Feature } from '../../../features.js';
import type { Mesh } from '../../../mesh.js';
import { allOf } from '../../../solver.js';
import type { LinkRule, StreamingModel } from '../../model.js';
import type { FlowSetup } from '../model.js';
import type { FlowScheme } from '../scheme.js';
import { soundAbsorber } from './absorber.js';
import { fullWayPush, meetsSolid } from './full-way.js';
import { interpolatedBounceBack } from './interpolated.js';
import { momentumExchange } from './momentum-exchange.js';
import { nonlinearPressure } from './nonlinear-pressure.js';
import { pressureLinks } from './pressure.js';
import { siteOf } from './site.js';

/** The first two differ only on bodies: the sides of the domain always lie half-way. */
export const WALL_RULES = ['interpolated', 'half-way', 'full-way'] as const;
export type WallRule = (typeof WALL_RULES)[number];

/** What `flowBoundaries` takes beyond the walls of its scheme. */
export const OPEN_FEATURES: readonly Feature[] = ['inlet', 'pressure', 'bodies'];

export interface FlowBoundaries extends Pick<StreamingModel, 'solid' | 'afterStreaming' | 'quantities'> {
  readonly boundary: LinkRule;
}

const hasSide = ({ boundaries }: Problem, kind: Boundary['kind']): boolean =>
  boundaries.flat().some((side) => side.kind === kind);

/** True, or why the Problem's open sides cannot hold in a liquid. */
export function allowsOpenSides(problem: Problem): true | string {
  const [inlet, pressure] = [hasSide(problem, 'inlet'), hasSide(problem, 'pressure')];
  if (problem.physics.kind === 'isothermal' && (inlet || pressure))
    return 'its inlets and outlets are made for incompressible flow, and would not treat real sound rightly';
  return !inlet || pressure || 'an inlet needs a side at a given pressure, by which the fluid can leave';
}

/** True, or why `flowBoundaries` cannot take the Problem. */
export const allowsBoundaries = (problem: Problem, resolution: number): true | string =>
  allOf(
    () => allowsOpenSides(problem),
    () => resolvesBodies(problem, resolution),
  );

/** Passes run in the order given. One alone stays as it is, so that the machine can still tile it. */
export function inTurn(...given: StreamingModel['afterStreaming'][]): StreamingModel['afterStreaming'] {
  const passes = given.flatMap((pass) => pass ?? []);
  if (passes.length < 2) return passes[0];
  return (machine, parity) => {
    const compiled = passes.map((pass) => pass(machine, parity));
    return () => {
      for (const run of compiled) run();
    };
  };
}

export function flowBoundaries(scheme: FlowScheme, setup: FlowSetup, mesh: Mesh): FlowBoundaries {
  const { problem, lattice, units, wall = 'interpolated' } = setup;
  const site = siteOf(setup, mesh);
  const bounce = scheme.wall(lattice, problem, units);
  const body = site.solid && wall === 'interpolated' ? interpolatedBounceBack(site, site.solid) : bounce;
  const pressure = hasSide(problem, 'pressure') ? pressureLinks(scheme, site) : undefined;
  return {
    boundary(link, outgoing): ReturnType<LinkRule> {
      if (wall === 'full-way' && meetsSolid(site, link)) return undefined;
      if (link.crossed.length === 0) return body(link, outgoing);
      return pressure?.(link, outgoing) ?? bounce(link, outgoing);
    },
    solid: site.solid,
    afterStreaming: inTurn(
      wall === 'full-way' ? fullWayPush(site) : undefined,
      pressure && nonlinearPressure(scheme, site),
      soundAbsorber(scheme, site),
    ),
    quantities: momentumExchange(site),
  };
}
