// A D2Q9 BGK solver with Guo's force and half-way bounce-back, to show what boltzmark asks of a program:
//   node my-solver.mjs CASE N OUTPUT key=value...
// Change the 3 to a 2 in `tau`, and see what "boltzmark verify" says.
import { writeFileSync } from 'node:fs';

const [name, cells, output, ...assignments] = process.argv.slice(2);
const given = Object.fromEntries(assignments.map((text) => text.split('=')).map(([key, value]) => [key, +value]));
const { viscosity, amplitude = 0, acceleration = 0, height = 1, bottom = 0, driftX = 0, driftY = 0 } = given;
const k = 2 * Math.PI;

// Each gives ux, uy and the pressure at the start.
const initial = {
  poiseuille: () => [0, 0, 0],
  'shear-wave': (_, y) => [amplitude * Math.sin(k * y), 0, 0],
  'drifting-taylor-green': (x, y) => [
    driftX - amplitude * Math.cos(k * x) * Math.sin(k * y),
    driftY + amplitude * Math.sin(k * x) * Math.cos(k * y),
    (-(amplitude ** 2) / 4) * (Math.cos(2 * k * x) + Math.cos(2 * k * y)),
  ],
}[name];
if (!initial) throw new Error(`my-solver.mjs has no case ${name}`);

const walls = name === 'poiseuille';
const [nx, ny] = [name === 'drifting-taylor-green' ? +cells : 1, +cells];
const dx = height / ny;
// A channel is steady to round-off after 25 of its decay times.
const time = given.time ?? (25 * height ** 2) / (Math.PI ** 2 * viscosity);
const steps = Math.ceil((time * viscosity) / (0.1 * dx * dx));
const dt = time / steps;
const tau = 0.5 + (3 * viscosity * dt) / (dx * dx);
const [speed, force] = [dx / dt, (acceleration * dt * dt) / dx];

const cx = [0, 1, 0, -1, 0, 1, -1, -1, 1];
const cy = [0, 0, 1, 0, -1, 1, 1, -1, -1];
const opposite = [0, 3, 4, 1, 2, 7, 8, 5, 6];
const weight = [4 / 9, 1 / 9, 1 / 9, 1 / 9, 1 / 9, 1 / 36, 1 / 36, 1 / 36, 1 / 36];
const position = (node) => [((node % nx) + 0.5) * dx, bottom + (Math.floor(node / nx) + 0.5) * dx];

function equilibrium(i, density, ux, uy) {
  const cu = cx[i] * ux + cy[i] * uy;
  return weight[i] * density * (1 + 3 * cu + 4.5 * cu * cu - 1.5 * (ux * ux + uy * uy));
}

function moments(f, node) {
  let [density, jx, jy] = [0, 0, 0];
  for (let i = 0; i < 9; i++) {
    density += f[9 * node + i];
    jx += cx[i] * f[9 * node + i];
    jy += cy[i] * f[9 * node + i];
  }
  return { density, ux: jx / density + force / 2, uy: jy / density };
}

function collideAndStream(f, next) {
  for (let node = 0; node < nx * ny; node++) {
    const { density, ux, uy } = moments(f, node);
    for (let i = 0; i < 9; i++) {
      const source = weight[i] * density * force * (3 * (cx[i] - ux) + 9 * cx[i] * (cx[i] * ux + cy[i] * uy));
      const old = f[9 * node + i];
      const value = old + (equilibrium(i, density, ux, uy) - old) / tau + (1 - 0.5 / tau) * source;
      const row = Math.floor(node / nx) + cy[i];
      if (walls && (row < 0 || row === ny)) next[9 * node + opposite[i]] = value;
      else next[9 * (((row + ny) % ny) * nx + ((node + cx[i] + nx) % nx)) + i] = value;
    }
  }
}

let f = Float64Array.from({ length: 9 * nx * ny }, (_, index) => {
  const [ux, uy, pressure] = initial(...position(Math.floor(index / 9)));
  return equilibrium(index % 9, 1 + (3 * pressure) / speed ** 2, ux / speed - force / 2, uy / speed);
});
let next = new Float64Array(f.length);
for (let step = 0; step < steps; step++) {
  collideAndStream(f, next);
  [f, next] = [next, f];
}

// The output is in the case's units, not the lattice's.
const rows = Array.from({ length: nx * ny }, (_, node) => {
  const { ux, uy } = moments(f, node);
  return [...position(node), ux * speed, uy * speed].join();
});
writeFileSync(output, `x,y,ux,uy\n${rows.join('\n')}\n`);
