/** Parallel flows between walls, in units of the gap: eta runs from 0 to 1, and time is in units of gap^2 / viscosity. */

/** A series stops once its terms are bounded by this. */
const NEGLIGIBLE = 1e-17;
const MOST_TERMS = 20_000;

/** The speed over the top wall's, a time after that wall started to move. */
export function couetteStartup(eta: number, time: number): number {
  if (time <= 0) return eta < 1 ? 0 : 1;
  let speed = eta;
  for (let n = 1; n <= MOST_TERMS; n++) {
    const decay = Math.exp(-((n * Math.PI) ** 2) * time);
    if (decay < NEGLIGIBLE) break;
    speed += ((2 * (-1) ** n) / (n * Math.PI)) * Math.sin(n * Math.PI * eta) * decay;
  }
  return speed;
}

/**
 * The periodic flow under an acceleration a cos(phase), in units of a / omega: the real part of
 * -i (1 - cosh(L s) / cosh(L)) exp(i phase), with s = 2 eta - 1 and L = womersley sqrt(i).
 */
export function womersleyFlow(eta: number, phase: number, womersley: number): number {
  const m = womersley / Math.SQRT2;
  // Both cosh are scaled by exp(-L), so that neither overflows.
  const scaledCosh = (s: number): [number, number] => {
    const [near, far] = [m * (s - 1), -m * (s + 1)];
    return [
      Math.exp(near) * Math.cos(near) + Math.exp(far) * Math.cos(far),
      Math.exp(near) * Math.sin(near) + Math.exp(far) * Math.sin(far),
    ];
  };
  const [[a, b], [c, d]] = [scaledCosh(2 * eta - 1), scaledCosh(1)];
  const [real, imaginary] = [1 - (a * c + b * d) / (c * c + d * d), -(b * c - a * d) / (c * c + d * d)];
  return real * Math.sin(phase) + imaginary * Math.cos(phase);
}

/**
 * The steady flow in the duct 0 < eta < 1, 0 < zeta < aspect, in units of acceleration gap^2 / viscosity:
 * the plane parabola, less the series that brings it to rest on the other two walls.
 */
export function ductFlow(eta: number, zeta: number, aspect: number): number {
  let speed = (eta * (1 - eta)) / 2;
  for (let n = 1; n <= MOST_TERMS; n += 2) {
    const k = n * Math.PI;
    const size = ((4 / k ** 3) * (Math.exp(-k * zeta) + Math.exp(-k * (aspect - zeta)))) / (1 + Math.exp(-k * aspect));
    if (size < NEGLIGIBLE) break;
    speed -= size * Math.sin(k * eta);
  }
  return speed;
}
