/**
 * The piston effect in a closed layer, linear and with sound filtered out. The pressure is uniform, so
 *   dT/dt = D d2T/dy2 + A d<T>/dt,   A = 1 - 1 / gamma,
 * where <T> is the mean over the layer and D the diffusivity at constant pressure. One wall is warmed by 1 at time 0.
 * With x from -1 at that wall to 1 at the other, the odd part of T diffuses as usual, and the even part has the modes
 * cos(z x) - cos z, where (1 - A) z cos z + A sin z = 0.
 */

/** Modes that have decayed by more than this many e-foldings are left out. */
const FORGOTTEN = 36;

/** The root between (n - 1/2) pi and n pi. This map contracts by 1/pi at least. */
function evenRoot(gamma: number, n: number): number {
  let z = n * Math.PI;
  for (let pass = 0; pass < 32; pass++) z = (n - 0.5) * Math.PI + Math.atan2(gamma - 1, z);
  return z;
}

/** The warming at a height, as a share of the gap, after a positive time in units of gap^2 / D. */
export function pistonWarming(gamma: number, time: number): (height: number) => number {
  const count = Math.ceil(Math.sqrt(FORGOTTEN / (4 * time)) / Math.PI) + 1;
  const modes = Array.from({ length: count }, (_, index) => {
    const [z, k] = [evenRoot(gamma, index + 1), (index + 1) * Math.PI];
    const [cosine, mean] = [Math.cos(z), Math.sin(z) / z];
    const even = ((mean - cosine) / (gamma * (1 - mean * cosine))) * Math.exp(-4 * z ** 2 * time);
    return { z, k, even, odd: Math.exp(-4 * k ** 2 * time) / k };
  });
  return (height) => {
    const x = 2 * height - 1;
    return modes.reduce(
      (total, { z, k, even, odd }) => total - even * (Math.cos(z * x) - Math.cos(z)) - odd * Math.sin(2 * k * height),
      1 - height,
    );
  };
}
