import type { SettingValues } from '../../references/settings.js';
import type { Experiments } from '../papers/experiment.js';
import type { Measured } from './shared/measured.js';

const [DENSITY, VISCOSITY] = [1.2, 0.05];

/** `open-channel` as the thesis drives it, with densities of 1.03 and 1 at the ends. Sizes are in cells. */
function drivenChannel(tau: number, length: number, height: number, width?: number): SettingValues {
  const latticeSpeed = (3 * VISCOSITY * height) / (tau - 0.5);
  const pressureDrop = ((0.03 / 1.015) * DENSITY * latticeSpeed ** 2) / 3;
  return { viscosity: VISCOSITY, length: length / height, pressureDrop, ...(width && { width: width / height }) };
}

const FORCED = 'bgk:wall=full-way,tau=0.9';

export const experiments: Experiments = {
  channel: {
    solver: 'peng:tau=0.9',
    suite: 'standard',
    seconds: 1,
    async measure(laboratory): Promise<Measured> {
      const driven = await laboratory.metrics(this.solver, 'open-channel', 30, drivenChannel(0.9, 150, 30));
      const forced = await laboratory.metrics(FORCED, 'poiseuille', 30);
      return { 'pressure-channel': driven['midsection.relL2'], 'forced-channel': forced['velocity.relL2'] };
    },
  },
  duct: {
    solver: FORCED,
    suite: 'standard',
    seconds: 0.5,
    async measure(laboratory): Promise<Measured> {
      return { 'square-duct': (await laboratory.metrics(FORCED, 'duct', 30, { width: 1 }))['velocity.relL2'] };
    },
  },
  'oblong-duct': {
    solver: 'peng:tau=1.1',
    suite: 'full',
    seconds: 3,
    async measure(laboratory): Promise<Measured> {
      const metrics = await laboratory.metrics(this.solver, 'open-channel', 14, drivenChannel(1.1, 59, 14, 24));
      return { 'oblong-duct': metrics['midsection.relL2'] };
    },
  },
  heat: {
    solver: 'peng:tau=0.75',
    suite: 'full',
    seconds: 3,
    async measure(laboratory): Promise<Measured> {
      const wave = await laboratory.metrics(this.solver, 'temperature-wave', 64);
      // The thesis's own rule for the energy, once the start has died away.
      const slab = await laboratory.metrics(`${this.solver},wall=zou-he`, 'conduction', 50, { time: 180 });
      const rolls = await laboratory.metrics(this.solver, 'convection-rolls', 50, { rayleigh: 9000, prandtl: 0.5 });
      return {
        diffusivity: wave['diffusivity.error'],
        conduction: slab['temperature.relL2'],
        rolls: rolls['nusselt.error'],
      };
    },
  },
};
