// D2Q9 BGK as a textbook writes it: a loop over directions, two grids, no generated code.
// It shares nothing with the product, so it is the kernel compiler's oracle and the benchmark's yardstick.
const CX = [0, 1, 0, -1, 0, 1, -1, -1, 1];
const CY = [0, 0, 1, 0, -1, 1, 1, -1, -1];
const W = [4 / 9, 1 / 9, 1 / 9, 1 / 9, 1 / 9, 1 / 36, 1 / 36, 1 / 36, 1 / 36];
const REVERSE = [0, 3, 4, 1, 2, 7, 8, 5, 6];

/** Lattice units, from rest. Half-way walls below and above, the upper one moving; the sides are walls or periodic. */
export function plainD2Q9({ nx, ny, tau, lid = 0, ax = 0, ay = 0, sideWalls = true }) {
  let f = new Float64Array(9 * nx * ny);
  let next = new Float64Array(9 * nx * ny);
  for (let at = 0; at < f.length; at++) f[at] = W[at % 9] * (1 - 1.5 * (CX[at % 9] * ax + CY[at % 9] * ay));
  const omega = 1 / tau;
  const forced = ax !== 0 || ay !== 0;
  const state = new Float64Array(3);

  function moments(node) {
    let rho = 0;
    let jx = 0;
    let jy = 0;
    for (let i = 0; i < 9; i++) {
      rho += f[9 * node + i];
      jx += CX[i] * f[9 * node + i];
      jy += CY[i] * f[9 * node + i];
    }
    state[0] = rho;
    state[1] = jx / rho + ax / 2;
    state[2] = jy / rho + ay / 2;
    return state;
  }

  function step() {
    for (let y = 0; y < ny; y++) {
      for (let x = 0; x < nx; x++) {
        const node = y * nx + x;
        moments(node);
        const rho = state[0];
        const ux = state[1];
        const uy = state[2];
        for (let i = 0; i < 9; i++) {
          const cu = CX[i] * ux + CY[i] * uy;
          let value =
            f[9 * node + i] -
            omega * (f[9 * node + i] - W[i] * rho * (1 + 3 * cu + 4.5 * cu * cu - 1.5 * (ux * ux + uy * uy)));
          if (forced)
            value +=
              (1 - omega / 2) *
              W[i] *
              rho *
              ((3 * (CX[i] - ux) + 9 * cu * CX[i]) * ax + (3 * (CY[i] - uy) + 9 * cu * CY[i]) * ay);
          const toX = sideWalls ? x + CX[i] : (x + CX[i] + nx) % nx;
          const toY = y + CY[i];
          if (toX < 0 || toX >= nx || toY < 0) next[9 * node + REVERSE[i]] = value;
          else if (toY >= ny) next[9 * node + REVERSE[i]] = value - 6 * W[i] * CX[i] * lid;
          else next[9 * (toY * nx + toX) + i] = value;
        }
      }
    }
    [f, next] = [next, f];
  }

  return { step, moments };
}
