/**
 * The velocity scale at which a model can hold a flow. Upwinding each population gives the conserved quantities the flux
 * Jacobian A = sum c feq' and the numerical diffusion D = sum |c| feq', and a wave evolves by -(D + i r A), with r from 0
 * for the shortest to infinity for the longest. Equilibria have negative parts, so D damps only within some range of states.
 */
import type { Vector } from '../../references/problem.js';
import { linearAlgebra } from '../linear-algebra.js';
import { conservedWeights, equilibriumOf, type Flow, type GasModel } from './model.js';
import { spectralAbscissa } from './spectral-abscissa.js';

/** What a flow spans: R T and speed, in any one system of units. */
export interface Span {
  readonly coldest: number;
  readonly hottest: number;
  readonly speed: number;
}

export interface Damping {
  /** The weakest damping of any wave. A model is stable where it is positive. */
  readonly least: number;
  /** The strongest, or the fastest particle's speed if that is larger: the speed that limits the time step. */
  readonly most: number;
}

const WAVES = [0, 1, 30];
const HEADINGS = [0, Math.PI / 4, Math.PI / 2];
const NUDGE = 1e-7;
/** A captured jump overshoots its states, and mixes them, so the span is widened: by the first factor if possible. */
const MARGINS = [1.4, 1.15];
/** Trial temperatures over the model's favourite: the nearest first, out to a factor of 5. */
const LADDER = Array.from({ length: 35 }, (_, rung) => 1.1 ** (Math.ceil(rung / 2) * (rung % 2 ? -1 : 1)));
/** Damping this many times a particle's speed comes from populations that are far larger than their sum. */
const MOST_AMPLIFICATION = 2.5;

/** The largest speed along an axis. */
export const fastestOf = ({ velocities }: GasModel): number => Math.max(...velocities.map(([x]) => x));

function dampingAt(model: GasModel, flow: Flow<number>): Damping {
  const { solve } = linearAlgebra();
  const base = equilibriumOf(model, flow);
  const slopes = Object.entries(flow).map(([name, value]) =>
    equilibriumOf(model, { ...flow, [name]: value + NUDGE }).map((f, i) => f - base[i]),
  );
  const jacobian = (factor: (c: Vector) => number): number[][] =>
    conservedWeights(model).map((weights) =>
      slopes.map(
        (slope) =>
          slope.reduce((total, change, i) => total + weights[i] * factor(model.velocities[i]) * change, 0) / NUDGE,
      ),
    );
  const content = jacobian(() => 1);
  const [diffusion, transport] = [jacobian(([x]) => Math.abs(x)), jacobian(([x]) => x)].map((flux) =>
    solve(content, flux).to2DArray(),
  );
  // -(D + i r A) as a real matrix of twice the size.
  const realForm = (ratio: number): number[][] =>
    [
      ...diffusion.map((row, i) => [...row, ...transport[i].map((entry) => -ratio * entry)]),
      ...diffusion.map((row, i) => [...transport[i].map((entry) => ratio * entry), ...row]),
    ].map((row) => row.map((entry) => -entry));
  return {
    least: -Math.max(...WAVES.map((ratio) => spectralAbscissa(realForm(ratio)))),
    most: spectralAbscissa(diffusion),
  };
}

/** Over the corners of the span, for waves along an axis and a flow in any direction. It stops at the first that grows. */
export function dampingOver(model: GasModel, { coldest, hottest, speed }: Span, velocityScale: number): Damping {
  const fast = speed / velocityScale;
  // The stable range is not convex: a model may hold both rest and a fast stream, and fail between them.
  const moving = [fast, fast / 2].flatMap((each) =>
    HEADINGS.map((angle) => [each * Math.cos(angle), each * Math.sin(angle)]),
  );
  let [least, most] = [Number.POSITIVE_INFINITY, fastestOf(model)];
  for (const [ux, uy] of [...moving, [0, 0]]) {
    for (const temperature of [coldest, hottest]) {
      const corner = dampingAt(model, { density: 1, ux, uy, temperature: temperature / velocityScale ** 2 });
      [least, most] = [Math.min(least, corner.least), Math.max(most, corner.most)];
      if (!(least > 0)) return { least, most };
    }
  }
  return { least, most };
}

/** The stable scale nearest to that at which the flow has the model's favourite temperature, if there is one. */
export function velocityScaleFor(model: GasModel, span: Span, favourite: number): number | undefined {
  const typical = Math.sqrt(span.coldest * span.hottest);
  // No model comes near these, and far beyond them the eigenvalues are lost in round-off.
  if (!(span.hottest < 100 * span.coldest && span.speed ** 2 < 100 * typical)) return undefined;
  const scales = LADDER.map((factor) => Math.sqrt(typical / (favourite * factor)));
  for (const margin of MARGINS) {
    const wider = {
      coldest: span.coldest / margin,
      hottest: span.hottest * margin,
      speed: span.speed * Math.sqrt(margin),
    };
    const stable = scales.find((scale) => {
      const { least, most } = dampingOver(model, wider, scale);
      return least > 0 && most <= MOST_AMPLIFICATION * fastestOf(model);
    });
    if (stable) return stable;
  }
  return undefined;
}
