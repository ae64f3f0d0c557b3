// Faults that public lattice Boltzmann codes have shipped, each written afresh into our own scheme, and some subtler ones.
// `seen` credits the thread or commit that reported it. `diagnosis` is a case, and the quantity that it must name.
import { dot, multiply, sum } from '../../solvers/kernel/expression.ts';
import { formula } from '../../solvers/kernel/formula.ts';
import { momentBasis } from '../../solvers/lattices/moment-basis.ts';
import { bgkCollision } from '../../solvers/streaming/collisions/bgk.ts';
import { mrtCollision } from '../../solvers/streaming/collisions/mrt.ts';
import { relate } from '../../solvers/streaming/collisions/relations.ts';
import { trtCollision } from '../../solvers/streaming/collisions/trt.ts';
import { flowFields, flowModel } from '../../solvers/streaming/flow/model.ts';
import { fullWay, onNodes, SOUND } from './variant.js';

const RATES = { bulkRate: 0.7, oddRate: 1.2, evenRate: 1.4 };
const mapParts = (parts, change) => parts.map(({ even, odd }, i) => change(even, odd, i));

/** A collision whose force term is scaled, even and odd parts apart, by factors that depend on its rates. */
const withForceFactors = (collision, factors) => ({
  ...collision,
  apply(node, rates) {
    const [onEven, onOdd] = factors(rates);
    return collision.apply(
      {
        ...node,
        source: mapParts(node.source, (even, odd) => ({ even: multiply(onEven, even), odd: multiply(onOdd, odd) })),
      },
      rates,
    );
  },
});

const wallWith = (change) => (lattice, problem, units) => {
  const rule = SOUND.wall(lattice, problem, units);
  return (link, outgoing) => change({ rule, link, outgoing, right: rule(link, outgoing), units });
};

const dividedGuo = ({ velocities, weights }, { density, velocity: u }, a) =>
  velocities.map((c, i) => ({
    even: formula`${weights[i]} * ${density} * (${dot(c, u)} * ${dot(c, a)} / 9 - ${dot(u, a)} / 3)`,
    odd: formula`${weights[i]} * ${density} * ${dot(c, a)} / 3`,
  }));

const oneRateMrt = (rates) => ({ ...mrtCollision(rates), apply: bgkCollision.apply });
const rawBasis = (lattice) =>
  momentBasis(lattice).map((moment) => {
    if (moment.kind !== 'shear') return moment;
    const row = lattice.velocities.map(([x], i) => (moment.row[1] === 0 ? moment.row[i] : x * x - 1 / 3));
    return { ...moment, row, norm: sum(row.map((value, i) => lattice.weights[i] * value ** 2)) };
  });

export const FAULTS = [
  {
    name: 'Relaxation time from nu/3, not 3 nu',
    seen: 'taichi_LBM3D issue 28',
    tau: (tau) => 0.5 + (tau - 0.5) / 9,
    diagnosis: ['shear-wave', 'viscosity'],
  },
  {
    name: "Guo's terms divided by 3 and 9, not multiplied",
    seen: 'taichi_LBM3D issue 42',
    parts: { force: dividedGuo },
    diagnosis: ['uniform-acceleration', 'force'],
  },
  {
    name: 'Viscosity confused with tau',
    seen: '2d-lb PR 24',
    tau: (tau) => 0.5 + 3 * tau,
    diagnosis: ['shear-wave', 'viscosity'],
  },
  {
    name: 'Output taken before the wall rule has acted',
    seen: 'lettuce issue 103',
    model: onNodes({ inOutput: false }),
    onlyChannels: true,
  },
  {
    name: 'No half force in the output velocity',
    seen: 'lettuce PR 114',
    model: (model, setup) => ({
      ...model,
      fields: ([f]) => flowFields(setup, SOUND.moments(setup.lattice, f, [0, 0, 0])),
    }),
    diagnosis: ['uniform-acceleration', 'force'],
  },
  {
    name: 'Wrong sign of the initial non-equilibrium part',
    seen: 'lettuce PR 114',
    model: (model, setup) => ({ ...model, initial: crudeStart(setup, -1) }),
  },
  {
    name: 'Collision also runs on full-way bounce-back nodes',
    seen: 'lettuce PR 10',
    ...fullWay(true),
    diagnosis: ['poiseuille', 'wallPosition'],
  },
  {
    name: 'Bulk rate used for the shear rate in the force term',
    seen: 'espresso PR 3885',
    parts: { collision: withForceFactors(mrtCollision(RATES), ({ shear, bulk }) => [(2 - bulk) / (2 - shear), 1]) },
  },
  {
    name: 'Wall velocity not converted to lattice units',
    seen: 'espresso PR 1862',
    parts: { wall: wallWith(({ right, units }) => ({ ...right, constant: right.constant * units.speed })) },
    diagnosis: ['couette', 'wallSpeed'],
  },
  {
    name: 'Mass drifts, from weights rounded to float32',
    seen: 'espresso issue 2316',
    parts: {
      equilibrium: (lattice, flow) =>
        mapParts(SOUND.equilibrium(lattice, flow), (even, odd, i) => ({
          even: formula`${even} + ${Math.fround(lattice.weights[i]) - lattice.weights[i]} * ${flow.density}`,
          odd,
        })),
    },
  },
  {
    name: 'Momentum depends on the axis',
    seen: 'espresso issue 5071',
    parts: { moments: (lattice, f, [ax, , az]) => SOUND.moments(lattice, f, [ax, 0, az]) },
  },
  { name: 'MRT basis not orthogonal', seen: 'TCLB PR 155', parts: { collision: mrtCollision(RATES, rawBasis) } },
  {
    name: 'An "MRT" that uses one rate throughout',
    seen: 'TCLB issue 134',
    parts: { collision: oneRateMrt({ oddRate: 1.2, evenRate: 1.4 }) },
    relations: [
      relate('oddRate changes the result', 'different', { lattice: 'D2Q9' }, [
        oneRateMrt(RATES),
        oneRateMrt({ ...RATES, oddRate: 0.6 }),
      ]),
    ],
  },
  {
    name: 'One weight left out of a stencil',
    seen: 'TCLB PR 474',
    parts: {
      equilibrium: (lattice, flow) => SOUND.equilibrium({ ...lattice, weights: lattice.weights.with(8, 0) }, flow),
    },
  },
  {
    name: "The top wall's rule reads the bottom row",
    seen: 'jviquerat/lbm issue 18',
    // The wall's density is taken from the wrong row, so the flow barely changes.
    parts: {
      wall: wallWith(({ right, link: { node, crossed }, outgoing }) => {
        const row = crossed.some(({ axis, side }) => axis === 1 && side === 1) ? node.with(1, 0) : node;
        return {
          ...right,
          terms: [...right.terms, ...Array.from({ length: 9 }, (_, i) => [outgoing(i, row), right.constant])],
        };
      }),
    },
  },
  {
    name: 'Corners claimed by two boundaries',
    seen: 'XLB PR 72',
    parts: {
      wall: wallWith(({ rule, link, outgoing }) => rule({ ...link, crossed: link.crossed.slice(-1) }, outgoing)),
    },
  },
  {
    name: 'Zou-He fails at zero velocity',
    seen: 'XLB PR 99',
    model: onNodes({ normalOf: ({ velocity = [0] }, side) => ((1 - 2 * side) * velocity[0]) / velocity[0] }),
    onlyChannels: true,
  },
  {
    name: 'Moving-wall term three times too large',
    seen: 'XLB commit 088e764',
    parts: { wall: wallWith(({ right }) => ({ ...right, constant: 3 * right.constant })) },
    diagnosis: ['couette', 'wallSpeed'],
  },
  {
    name: 'Force lacks the factor (1 - omega/2)',
    seen: 'palabos commit 00ea916',
    parts: { collision: withForceFactors(bgkCollision, ({ shear }) => [2 / (2 - shear), 2 / (2 - shear)]) },
    diagnosis: ['uniform-acceleration', 'force'],
  },
  {
    name: 'TRT default moves the wall off half-way',
    seen: 'palabos commit d307d1a',
    parts: { collision: { ...trtCollision(3 / 16), rates: (shear) => ({ shear, bulk: shear, odd: 1.1 }) } },
  },
  {
    name: "Sign of omega wrong in the force's stress",
    seen: 'walberla commit 3284dd0d',
    parts: { collision: withForceFactors(bgkCollision, ({ shear }) => [(2 + shear) / (2 - shear), 1]) },
  },
  { name: 'Viscosity 2% too high', tau: (tau) => 0.5 + 1.02 * (tau - 0.5), diagnosis: ['shear-wave', 'viscosity'] },
  {
    name: 'Walls 0.1 cell too far out',
    // Linear interpolation puts the wall 0.6 of a link away.
    parts: {
      wall: wallWith(({ right, link, outgoing }) => ({
        terms: [
          [right.terms[0][0], 1 / 1.2],
          [outgoing(link.direction, link.node), 0.2 / 1.2],
        ],
        constant: right.constant / 1.2,
      })),
    },
    diagnosis: ['poiseuille', 'wallPosition'],
  },
  {
    name: 'No advection term',
    parts: {
      equilibrium: (lattice, flow) =>
        mapParts(SOUND.equilibrium(lattice, flow), (_, odd, i) => ({
          even: multiply(lattice.weights[i], flow.excess),
          odd,
        })),
    },
    diagnosis: ['drifting-taylor-green', 'advection'],
  },
  {
    name: 'Viscosity and force both halved',
    tau: (tau) => 0.5 + (tau - 0.5) / 2,
    model: (_, setup) =>
      flowModel(SOUND, { ...setup, units: { ...setup.units, acceleration: 2 * setup.units.acceleration } }),
    diagnosis: ['shear-wave', 'viscosity'],
  },
  {
    name: 'Output in lattice units',
    snapshot: (snapshot, { units }) => ({
      ...snapshot,
      fields: {
        ux: snapshot.fields.ux.map((u) => u / units.speed),
        uy: snapshot.fields.uy.map((u) => u / units.speed),
      },
    }),
    diagnosis: ['shear-wave', 'units'],
  },
];

/** Right solvers that differ from ours in the ways that other people's do. None may fail. */
export const SOUND_VARIANTS = [
  ...[0.56, 1, 1.6].map((tau) => ({ name: `BGK at tau = ${tau}`, options: { tau } })),
  { name: 'TRT at tau = 1.4 and Lambda = 1/4', parts: { collision: trtCollision(1 / 4) }, options: { tau: 1.4 } },
  {
    name: 'MRT at tau = 0.65 with a slow bulk rate',
    parts: { collision: mrtCollision(RATES) },
    options: { tau: 0.65 },
  },
  { name: 'Zou-He walls on nodes', model: onNodes(), onlyChannels: true },
  { name: 'Full-way bounce-back', ...fullWay(false) },
  ...[0.6, 0.8, 1].map((tau) => ({
    name: `Started at equilibrium, with no quiet start, at tau = ${tau}`,
    options: { tau },
    model: (model, setup) => ({ ...model, initial: crudeStart(setup, 0) }),
    guarantees: { promises: [] },
  })),
  {
    name: 'Output rounded to float32',
    snapshot: (snapshot) => ({
      ...snapshot,
      precision: 2 ** -24,
      fields: Object.fromEntries(
        Object.entries(snapshot.fields).map(([name, values]) => [name, values.map(Math.fround)]),
      ),
    }),
    // Properties hold to float64 round-off, so a solver with coarser output declares none.
    guarantees: { conserves: [], symmetries: [], promises: [] },
  },
];

/** The initial populations with their viscous part times `sign`, and without the velocity that keeps the start quiet. */
function crudeStart({ problem, resolution, lattice, units, rates }, sign) {
  // The quiet start is made for flows without bodies; the initial state sees no other trace of this one.
  const walled = { ...problem, bodies: [{ kind: 'box', from: [0, 0, 0], to: [0, 0, 0] }] };
  const scaled = { ...rates, shear: rates.shear / sign, bulk: rates.bulk / sign };
  return flowModel(SOUND, { problem: walled, resolution, lattice, units, rates: scaled }).initial;
}
