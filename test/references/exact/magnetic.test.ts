import { expect, it } from 'vitest';
import { alfvenWave, hartmannFlow } from '../../../references/exact/magnetic.js';
import { derivative, moved, secondDerivative } from '../../support/equations.js';

const fluid = { kind: 'magnetic', density: 1.4, viscosity: 0.11, resistivity: 0.03 };

/** What is left of the equations of momentum and induction, and of both divergences. */
function residuals(flow, point, time, acceleration = [0, 0]) {
  const at = (name, place = point, when = time) => flow(place, when)[name] ?? 0;
  const slope = (name, axis) => derivative((by) => at(name, moved(point, axis, by)));
  const rate = (name) => derivative((by) => at(name, point, time + by));
  const along = (carrier, name) => at(`${carrier}x`) * slope(name, 0) + at(`${carrier}y`) * slope(name, 1);
  const laplacian = (name) =>
    secondDerivative((by) => at(name, moved(point, 0, by))) + secondDerivative((by) => at(name, moved(point, 1, by)));
  return ['x', 'y'].flatMap((letter, axis) => {
    const [u, b, field] = [`u${letter}`, `b${letter}`, 'ub'[axis]];
    const push = slope('pressure', axis) / fluid.density + at('bx') * slope('bx', axis) + at('by') * slope('by', axis);
    return [
      rate(u) + along('u', u) + push - along('b', b) - fluid.viscosity * laplacian(u) - acceleration[axis],
      rate(b) + along('u', b) - along('b', u) - fluid.resistivity * laplacian(b),
      slope(`${field}x`, 0) + slope(`${field}y`, 1),
    ];
  });
}
const largest = (values) => Math.max(...values.map(Math.abs));

it('an oblique Alfven wave of large amplitude solves the equations', () => {
  const flow = alfvenWave({ fluid, field: 0.7, amplitude: 0.9, wavevector: [1.3, 2.1, 0], drift: -0.4 });
  expect(largest(residuals(flow, [0.3, 0.8, 0], 0.6))).toBeLessThan(1e-8);
});

it('Hartmann flow solves them in both channels, and is smooth between', () => {
  const flow = hartmannFlow({ fluid, hartmann: 3.5, acceleration: 0.2, halfWidth: 0.6 });
  // The pressure that balances the field's is not part of the reference.
  const whole = (point) => ({ ...flow(point), pressure: (-fluid.density * flow(point).bx ** 2) / 2 });
  expect(largest(residuals(whole, [0, 0.2, 0], 0, [0.2, 0]))).toBeLessThan(1e-8);
  expect(largest(residuals(whole, [0, 2.1, 0], 0, [-0.2, 0]))).toBeLessThan(1e-8);
  const [below, above] = [1.199, 1.201].map((y) => flow([0, y, 0]));
  expect(flow([0, 1.2, 0]).ux).toBeCloseTo(0, 12);
  expect(above.ux).toBeCloseTo(-below.ux, 12);
  expect(above.bx).toBeCloseTo(below.bx, 12);
});
