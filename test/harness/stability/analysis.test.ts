import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveSolver } from '../../../harness/catalogue.js';
import { LONG_WAVE, modesAlong } from '../../../harness/stability/dispersion.js';
import { growthAt, rankWaves } from '../../../harness/stability/growth.js';
import { evenLadder, findLimit } from '../../../harness/stability/limit.js';
import { linearise } from '../../../harness/stability/linearise.js';
import { subjectOf } from '../../../harness/stability/subject.js';
import { heading, waveGrid } from '../../../harness/stability/waves.js';
import { HERE, load, parameter } from '../../../solvers/kernel/expression.js';
import { formula } from '../../../solvers/kernel/formula.js';

const subject = (text, state = {}, details = {}) => subjectOf(resolveSolver(BUILT_IN, text), { state, details });
const line = (stages, rest = {}) =>
  linearise({ dimensions: 1, stages, parameters: {}, state: { u: 2 }, timeStep: 1, ...rest });
const write = (array, value, offset = HERE) => [{ array, offset, value }];

/** Burgers's equation by upwind fluxes, whose Courant number is u dt. */
const burgers = (dt) =>
  line(
    [
      write('flux', formula`${load('area')} * ${load('u')}^2`),
      write('u', formula`${load('u')} - ${parameter('dt')} * (${load('flux')} - ${load('flux', [-1, 0, 0])})`),
    ],
    { parameters: { dt }, constants: { area: 0.5 } },
  );

describe('the symbol', () => {
  it('follows stages, scratch arrays, constants and parameters', () => {
    const [re, im] = burgers(0.3).symbol([0.7, 0, 0]).entries;
    expect(re).toBeCloseTo(1 - 0.6 * (1 - Math.cos(0.7)), 15);
    expect(im).toBeCloseTo(-0.6 * Math.sin(0.7), 15);
  });

  it('gives a push the phase of the same pull, on any basis', () => {
    const pushed = line([write('u', load('u'), [1, 0, 0])], { basis: [[2, 0, 0]] });
    expect([...pushed.symbol([0.3, 0, 0]).entries]).toEqual([Math.cos(0.6), -Math.sin(0.6)]);
  });

  it('refuses a flow that is not steady, and an array that nothing gave', () => {
    expect(() => line([write('u', formula`${load('u')}^2`)])).toThrow('not steady');
    expect(() => line([write('u', load('v'))])).toThrow('"v", which has no value');
  });
});

describe('limits', () => {
  const wavevectors = evenLadder(Math.PI, 40).map((k) => [k, 0, 0]);

  it("finds Courant's, and tells none and no end apart from it", () => {
    expect(findLimit(burgers, { ladder: evenLadder(0.9, 4), wavevectors, halvings: 20 }).value).toBeCloseTo(0.5, 5);
    expect(findLimit(burgers, { ladder: [0.6, 0.7], wavevectors }).value).toBeUndefined();
    expect(findLimit(burgers, { ladder: [0.1, 0.2], wavevectors })).toEqual({ value: 0.2 });
  });

  it('finds the one growing wave among many that are neutral', () => {
    const hidden = Array.from({ length: 200 }, (_, index) => [index === 101 ? 3 : 0, 0, 0]);
    const { value, wavevector } = findLimit(burgers, { ladder: evenLadder(0.9, 4), wavevectors: hidden });
    expect(value).toBeCloseTo(0.5, 3);
    expect(wavevector).toEqual([3, 0, 0]);
  });

  it.each([
    ['bgk', { ux: 0.4 }, 4],
    ['bgk', { ux: 0.3, uy: 0.3 }, 4],
    ['bgk', { ux: 0.4, uy: 0.13 }, 2],
    ['mrt:lattice=D3Q15', { ux: 0.4 }, 8],
  ])('loses no wave of %s at %o to symmetry', (text, state, saving) => {
    const { scheme } = subject(text, state, { tau: 0.52 });
    const lines = evenLadder(2 * Math.PI, 6).map((k) => k - Math.PI);
    const all = (scheme.dimensions === 3 ? lines : [0]).flatMap((z) =>
      lines.flatMap((y) => lines.map((x) => [x, y, z])),
    );
    const growths = (waves) => new Set(rankWaves(scheme, waves).map(({ growth }) => Math.exp(growth).toFixed(6)));
    const some = waveGrid(scheme, { divisions: 3 }).wavevectors;
    expect(growths(some)).toEqual(growths(all));
    expect(some.length).toBeLessThan((1.5 * all.length) / saving);
  });
});

describe('long waves', () => {
  const analysable = BUILT_IN.solvers.map(({ id }) => id).filter((id) => resolveSolver(BUILT_IN, id).bulkUpdate);

  // A lattice gas is not Galilean invariant: the closure of one carries shear at g times its velocity.
  it.each(analysable.filter((id) => id !== 'mhd-closure'))(
    'of shear in %s are carried at the velocity given, in lattice units',
    (id) => {
      const [{ shear }] = modesAlong(subject(id, { ux: 0.02 }), heading(0), [LONG_WAVE]);
      expect(shear.speed).toBeCloseTo(0.02, 5);
    },
  );

  it.each([
    [{}, 0.02],
    [{}, 0.08],
    [{ uz: 0 }, 0.02],
    [{ uz: 0 }, 0.08],
  ])('tell shear from heat in %o at a diffusivity of %f', (state, diffusivity) => {
    const thermal = subject('d3q19-d3q7', state, { tau: 0.65, diffusivity });
    const [{ shear, heat, forward }] = modesAlong(thermal, heading(30), [LONG_WAVE]);
    expect(shear.damping).toBeCloseTo(0.05, 6);
    expect(heat.damping).toBeCloseTo(diffusivity, 6);
    expect(forward.speed).toBeCloseTo(Math.sqrt(1 / 3), 6);
  });

  it('have the sound speed and both viscosities of the hexagonal lattice', () => {
    const hexagonal = subject('rest-bgk:lattice=D2Q7,alpha=0.3,tau=0.9');
    const [{ shear, forward, heat }] = modesAlong(hexagonal, heading(17), [LONG_WAVE]);
    expect(forward.speed).toBeCloseTo(Math.sqrt(0.35), 6);
    expect(shear.damping).toBeCloseTo(0.4 / 4, 6);
    expect(forward.damping).toBeCloseTo((0.4 / 4 + (0.3 * 0.4) / 2) / 2, 6);
    expect(heat).toBeUndefined();
  });

  it('grow as 1/tau - 1 below tau = 1/2', () => {
    expect(Math.exp(growthAt(subject('bgk', {}, { tau: 0.4 }).scheme, [0, 0, 0]))).toBeCloseTo(1.5, 12);
  });
});
