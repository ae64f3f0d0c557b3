// D2Q37 as one would first write it: loops over nodes and directions, sharing no code with the product.
// Periodic along x, with three ghost rows behind an isothermal wall at each end of y. Lattice units throughout.
export const R = 1.1969797703930745;
const SHELLS = {
  0: 0.2331506691323525,
  1: 0.107306091542219,
  2: 0.05766785988879488,
  4: 0.01420821615845075,
  5: 0.005353049000513775,
  8: 0.0010119375926735754,
  9: 0.00024530102775771736,
  10: 0.0002834142529941982,
};
const STEPS = [-3, -2, -1, 0, 1, 2, 3];
const LINKS = STEPS.flatMap((x) => STEPS.map((y) => [x, y])).filter(([x, y]) => x * x + y * y in SHELLS);
const Q = LINKS.length;
const [EX, EY] = [0, 1].map((axis) => Int32Array.from(LINKS, (link) => link[axis]));
const W = Float64Array.from(LINKS, ([x, y]) => SHELLS[x * x + y * y]);

function equilibrium(i, rho, ux, uy, T) {
  const a = R * (EX[i] * ux + EY[i] * uy);
  const q = ux * ux + uy * uy;
  const s = R * R * (EX[i] * EX[i] + EY[i] * EY[i]);
  const t = T - 1;
  const aa = a * a;
  const fourth =
    aa * aa - 6 * aa * q + 3 * q * q + 6 * t * (aa * (s - 6) - q * (s - 4)) + 3 * t * t * (s * s - 8 * s + 8);
  return W[i] * rho * (1 + a + (aa - q + t * (s - 2)) / 2 + (a * (aa - 3 * q + 3 * t * (s - 4))) / 6 + fourth / 24);
}

function moments(f, at) {
  let rho = 0;
  let jx = 0;
  let jy = 0;
  let squares = 0;
  for (let i = 0; i < Q; i++) {
    rho += f[at + i];
    jx += EX[i] * f[at + i];
    jy += EY[i] * f[at + i];
    squares += (EX[i] * EX[i] + EY[i] * EY[i]) * f[at + i];
  }
  const ux = (R * jx) / rho;
  const uy = (R * jy) / rho;
  return { rho, ux, uy, T: ((R * R * squares) / rho - ux * ux - uy * uy) / 2 };
}

/** `walls` holds the bottom's and the top's `temperature` and `speed`; `initial(x, y)` gives rho, ux, uy and T. */
export function plainD2Q37({ nx, ny, viscosity, force: [gx, gy], walls, initial }) {
  const place = (x, y) => ((y + 3) * nx + x) * Q;
  const [f, post] = [0, 1].map(() => new Float64Array(nx * (ny + 6) * Q));
  const gg = gx * gx + gy * gy;
  for (let y = 0; y < ny; y++) {
    for (let x = 0; x < nx; x++) {
      const { rho, ux, uy, T } = initial(x, y);
      for (let i = 0; i < Q; i++) f[place(x, y) + i] = equilibrium(i, rho, ux - gx / 2, uy - gy / 2, T - gg / 8);
    }
  }

  function collide() {
    for (let at = place(0, 0); at < place(0, ny); at += Q) {
      const { rho, ux, uy, T } = moments(f, at);
      const tau = 0.5 + viscosity / (rho * (T + gg / 8));
      const shifted = T + (tau * (1 - tau) * gg) / 2;
      const rate = 1 / tau;
      for (let i = 0; i < Q; i++)
        post[at + i] = f[at + i] - rate * (f[at + i] - equilibrium(i, rho, ux + tau * gx, uy + tau * gy, shifted));
    }
  }

  function fillGhosts(x, { temperature: Tw, speed }, inward) {
    const row = (depth) => place(x, inward > 0 ? depth : ny - 1 - depth);
    let lost = 0;
    let emitted = 0;
    for (let n = 0; n < 3; n++) {
      const { rho, ux, uy, T } = moments(post, row(n));
      const Tg = 2 * Tw - (T + gg / 8);
      const rhog = ((rho * (T + gg / 8)) / Tg) * Math.exp((-inward * gy * R * (2 * n + 1)) / Tw);
      for (let i = 0; i < Q; i++) {
        if (-inward * EY[i] > n) lost += post[row(n) + i];
        if (inward * EY[i] <= n) continue;
        const ghost = equilibrium(i, rhog, 2 * speed - ux + gx, gy - uy, Tg - gg / 8);
        post[row(-1 - n) + i] = post[row(n) + i] + ghost - equilibrium(i, rho, ux, uy, T);
        lost -= post[row(-1 - n) + i];
        emitted += equilibrium(i, 1, 0, 0, Tw);
      }
    }
    for (let n = 0; n < 3; n++)
      for (let i = 0; i < Q; i++)
        if (inward * EY[i] > n) post[row(-1 - n) + i] += (lost * equilibrium(i, 1, 0, 0, Tw)) / emitted;
  }

  function stream() {
    for (let y = 0; y < ny; y++) {
      for (let x = 0; x < nx; x++) {
        for (let i = 0; i < Q; i++) {
          const from = x - EX[i];
          f[place(x, y) + i] = post[place(from < 0 ? from + nx : from >= nx ? from - nx : from, y - EY[i]) + i];
        }
      }
    }
  }

  return {
    step() {
      collide();
      for (let x = 0; x < nx; x++) {
        fillGhosts(x, walls[0], 1);
        fillGhosts(x, walls[1], -1);
      }
      stream();
    },
    fields(x, y) {
      const { rho, ux, uy, T } = moments(f, place(x, y));
      return { density: rho, ux: ux + gx / 2, uy: uy + gy / 2, temperature: T + gg / 8 };
    },
  };
}
