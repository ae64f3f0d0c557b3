/** The MHD section of Chen, Doolen and Matthaeus 1991, on the real-valued closure of its 36-state gas. */

import { ROW_HEIGHT } from '../../../solvers/lattices/triangular.js';
import { advectionFactor, VISCOSITY } from '../../../solvers/magnetic/closure.js';
import type { Experiment, Laboratory } from '../../papers/experiment.js';
import type { Measured } from '../shared/measured.js';

const ROWS = 256;
const LINK = 1 / (ROWS * ROW_HEIGHT);

/** In links a step, for the lattice's own field B0. */
async function alfvenSpeed({ metrics }: Laboratory, occupation: number, latticeField: number): Promise<number> {
  // With this viscosity a step lasts as long as a link is, so that speeds are the lattice's.
  const field = advectionFactor(occupation) * latticeField;
  const parameters = { viscosity: VISCOSITY * LINK, field, amplitude: field / 10, time: 0.5 / field };
  return (await metrics(`mhd-closure:occupation=${occupation}`, 'alfven-wave', ROWS, parameters)).phaseSpeed;
}

export const magneticClosure: Experiment = {
  solver: 'mhd-closure',
  suite: 'standard',
  seconds: 1,
  async measure(laboratory): Promise<Measured> {
    const speed = await alfvenSpeed(laboratory, 0.3, 0.1);
    const hartmann = await laboratory.metrics('mhd-closure', 'hartmann', 64);
    return {
      'alfven-speed-0.1': await alfvenSpeed(laboratory, 0.1, 0.1),
      'alfven-speed-0.3': speed,
      'alfven-linear': speed / (await alfvenSpeed(laboratory, 0.3, 0.05)),
      'hartmann-velocity': hartmann['ux.relL2'],
      'hartmann-field': hartmann['bx.relL2'],
    };
  },
};
