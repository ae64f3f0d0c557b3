// Derivatives by fourth-order central differences, for testing a reference against its own equation.
const STEP = 1e-3;

export const derivative = (f) => (8 * (f(STEP) - f(-STEP)) - (f(2 * STEP) - f(-2 * STEP))) / (12 * STEP);
export const secondDerivative = (f) =>
  (16 * (f(STEP) + f(-STEP)) - (f(2 * STEP) + f(-2 * STEP)) - 30 * f(0)) / (12 * STEP ** 2);
export const moved = (point, axis, by) => point.map((value, index) => (index === axis ? value + by : value));
