/** A thermal scheme applied to a Problem. */
import { bodyForce } from '../body-force.js';
import { add, load } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { periodicAxes } from '../mesh.js';
import { inTurn } from '../streaming/flow/boundaries/index.js';
import { flowFields } from '../streaming/flow/model.js';
import type { StreamingModel } from '../streaming/model.js';
import { initialPopulations } from './initial-state.js';
import {
  type Attachment,
  collideThermal,
  setsOf,
  stateOf,
  storedTemperature,
  type ThermalSetup,
  type Walls,
} from './scheme.js';
import { NEUTRAL } from './setup.js';

const WEIGHT = 'background.pressure';

function backgroundArrays(setup: ThermalSetup): Attachment['arrays'] {
  const { background } = setup;
  return (
    background && {
      [NEUTRAL]: (point) => storedTemperature(setup, background.temperature(point)),
      [WEIGHT]: background.pressure,
    }
  );
}

/** The passes after streaming run in the order of the attachments. */
function together(attachments: readonly Attachment[]): Attachment {
  const counts = attachments.flatMap(({ quantities }) => quantities ?? []);
  return {
    arrays: Object.assign({}, ...attachments.map(({ arrays }) => arrays)),
    solid: attachments.find(({ solid }) => solid)?.solid,
    afterStreaming: inTurn(...attachments.map(({ afterStreaming }) => afterStreaming)),
    quantities: (machine, parity) => Object.assign({}, ...counts.map((count) => count(machine, parity))),
  };
}

export function thermalModel(walls: Walls, setup: ThermalSetup): StreamingModel {
  const { problem, units, mesh, scale, background } = setup;
  const force = bodyForce(problem, units.acceleration);
  const boundaries = walls.attach(setup);
  return {
    ...together([
      { arrays: { ...force.arrays, ...backgroundArrays(setup) } },
      boundaries,
      setup.heat.attach?.(setup) ?? {},
    ]),
    mesh,
    periodic: periodicAxes(problem),
    collapsed: problem.domain.uniform,
    timeStep: units.timeStep,
    sets: setsOf(setup).map((set, index) => ({ ...set, boundary: boundaries.links?.[index] ?? (() => undefined) })),
    parameters: force.parameters,
    initial: initialPopulations(setup, force),
    collide: (populations) => collideThermal(setup, populations),
    fields(populations) {
      const { flow, temperature } = stateOf(setup, populations);
      const fields = flowFields(setup, flow);
      if (problem.physics.kind !== 'boussinesq') return fields;
      return {
        ...fields,
        pressure: add(fields.pressure ?? 0, background ? load(WEIGHT) : 0),
        temperature: formula`${scale.origin} + ${scale.degree} * ${temperature}`,
      };
    },
  };
}
