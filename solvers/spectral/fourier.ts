/** Fourier transforms of real fields in a periodic box, kept to the waves that the two-thirds rule leaves free of aliases. */
import type FFT from 'fft.js';
import { AXES, type Vector, vector } from '../../references/problem.js';

/** Real and imaginary parts in turn, for each wave that is kept. */
export type Spectrum = Float64Array;

export interface Fourier {
  /** Each wave, in periods across the box. With every wave its reverse is kept too. */
  readonly waves: readonly Vector[];
  toFields(spectra: readonly Spectrum[], fields: readonly Float64Array[]): void;
  toSpectra(fields: readonly Float64Array[], spectra: readonly Spectrum[]): void;
}

type LineTransform = (input: Float64Array, output: Float64Array) => void;

/** The forward transform of any length: fft.js takes its power of two, and one Cooley-Tukey step its odd factor. */
function lineTransform(Library: typeof FFT, length: number): LineTransform {
  const even = length & -length;
  const odd = length / even;
  const fft = even > 1 ? new Library(even) : undefined;
  const direct: LineTransform = (input, output) => (fft ? fft.transform(output, input) : output.set(input));
  if (odd === 1) return direct;
  const [gathered, part] = [new Float64Array(2 * even), new Float64Array(2 * even)];
  const [cos, sin] = [Math.cos, Math.sin].map((of) =>
    Float64Array.from({ length }, (_, turn) => of((-2 * Math.PI * turn) / length)),
  );
  return (input, output) => {
    output.fill(0);
    for (let first = 0; first < odd; first++) {
      for (let i = 0; i < even; i++) {
        gathered[2 * i] = input[2 * (first + i * odd)];
        gathered[2 * i + 1] = input[2 * (first + i * odd) + 1];
      }
      direct(gathered, part);
      for (let k = 0, turn = 0; k < length; k++, turn += turn + first < length ? first : first - length) {
        const at = 2 * (k & (even - 1));
        output[2 * k] += part[at] * cos[turn] - part[at + 1] * sin[turn];
        output[2 * k + 1] += part[at] * sin[turn] + part[at + 1] * cos[turn];
      }
    }
  };
}

/** Two real fields go through one complex transform, as its real and its imaginary part. */
export async function createFourier(counts: Vector): Promise<Fourier> {
  const { default: Library } = await import('fft.js');
  const [strides, size] = [[1, counts[0], counts[0] * counts[1]], counts[0] * counts[1] * counts[2]];
  const periodsAt = (point: number): Vector =>
    vector((axis) => {
      const index = Math.floor(point / strides[axis]) % counts[axis];
      return 2 * index > counts[axis] ? index - counts[axis] : index;
    });
  const keptFrom = (first: number, periods: Vector): boolean =>
    AXES.every((axis) => axis < first || 3 * Math.abs(periods[axis]) < counts[axis]);
  const placeOf = (periods: Vector, sign: number): number =>
    2 *
    AXES.reduce((sum: number, axis) => sum + ((sign * periods[axis] + counts[axis]) % counts[axis]) * strides[axis], 0);
  const everyWave = Array.from({ length: size }, (_, point) => periodsAt(point));
  const waves = everyWave.filter((periods) => keptFrom(0, periods));
  const [places, reversed] = [1, -1].map((sign) => Int32Array.from(waves, (periods) => placeOf(periods, sign)));
  const box = new Float64Array(2 * size);

  // While the later axes still hold waves, the lines of those that are dropped need no transform.
  const sweeps = AXES.filter((axis) => counts[axis] > 1).map((axis) => {
    const starts = everyWave.filter((at) => at[axis] === 0 && keptFrom(axis + 1, at)).map((at) => placeOf(at, 1));
    const [transform, stride, length] = [lineTransform(Library, counts[axis]), 2 * strides[axis], 2 * counts[axis]];
    const [input, output] = [new Float64Array(length), new Float64Array(length)];
    return (): void => {
      for (const start of starts) {
        for (let i = 0, at = start; i < length; i += 2, at += stride) {
          input[i] = box[at];
          input[i + 1] = box[at + 1];
        }
        transform(input, output);
        for (let i = 0, at = start; i < length; i += 2, at += stride) {
          box[at] = output[i];
          box[at + 1] = output[i + 1];
        }
      }
    };
  });
  const [noSpectrum, noField] = [new Float64Array(2 * waves.length), new Float64Array(size)];
  const [spareSpectrum, spareField] = [noSpectrum.slice(), noField.slice()];

  return {
    waves,
    toFields(spectra, fields): void {
      for (let pair = 0; pair < spectra.length; pair += 2) {
        const [a, b = noSpectrum] = spectra.slice(pair);
        const [first, second = spareField] = fields.slice(pair);
        box.fill(0);
        // The inverse transform is the forward one of the reversed waves.
        for (let wave = 0; wave < reversed.length; wave++) {
          box[reversed[wave]] = a[2 * wave] - b[2 * wave + 1];
          box[reversed[wave] + 1] = a[2 * wave + 1] + b[2 * wave];
        }
        for (const sweep of sweeps) sweep();
        for (let point = 0; point < size; point++) {
          first[point] = box[2 * point];
          second[point] = box[2 * point + 1];
        }
      }
    },
    toSpectra(fields, spectra): void {
      const half = 0.5 / size;
      for (let pair = 0; pair < fields.length; pair += 2) {
        const [first, second = noField] = fields.slice(pair);
        const [a, b = spareSpectrum] = spectra.slice(pair);
        for (let point = 0; point < size; point++) {
          box[2 * point] = first[point];
          box[2 * point + 1] = second[point];
        }
        for (const sweep of sweeps.toReversed()) sweep();
        for (let wave = 0; wave < places.length; wave++) {
          const own = places[wave];
          const reverse = reversed[wave];
          a[2 * wave] = half * (box[own] + box[reverse]);
          a[2 * wave + 1] = half * (box[own + 1] - box[reverse + 1]);
          b[2 * wave] = half * (box[own + 1] + box[reverse + 1]);
          b[2 * wave + 1] = half * (box[reverse] - box[own]);
        }
      }
    },
  };
}
