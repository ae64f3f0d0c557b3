/** Steady flow tests the moving wall's speed alone; its start-up tests when in the step the wall acts. */
import { defineCase } from '../../case.js';
import { channel } from '../../domains.js';
import { couetteStartup as startupFlow } from '../../exact/channels.js';
import { closedForm, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, endTime, nonZero } from '../../parameters.js';
import type { Problem, Schedule, ValuesOf } from '../../problem.js';
import { CHANNEL_PARAMETERS, steadyAfter } from './plane-channel.js';

export const COUETTE_PARAMETERS = {
  ...CHANNEL_PARAMETERS,
  wallSpeed: anyNumber(0.1, 'speed of the upper wall along x'),
};

export function couetteProblem(
  { height, bottom, viscosity, wallSpeed }: ValuesOf<typeof COUETTE_PARAMETERS>,
  schedule: Schedule,
): Problem {
  return {
    ...channel(height, bottom, [{ kind: 'wall' }, { kind: 'wall', velocity: [nonZero('wallSpeed', wallSpeed), 0, 0] }]),
    physics: { kind: 'incompressible', density: 1, viscosity },
    initial: () => ({}),
    schedule,
    scales: { speed: Math.abs(wallSpeed), parallel: true },
  };
}

export const couette = defineCase({
  id: 'couette',
  summary: 'Steady flow under a moving wall',
  suite: 'quick',
  parameters: COUETTE_PARAMETERS,
  setUp(parameters) {
    const { height, bottom, viscosity, wallSpeed } = parameters;
    const wavenumber = Math.PI / height;
    return exactStudy({
      problem: couetteProblem(parameters, steadyAfter(1 / (viscosity * wavenumber ** 2))),
      exact: ([, y]) => ({ ux: (wallSpeed * (y - bottom)) / height }),
      resolutions: [8, 16, 32],
      reference: closedForm('Plane Couette flow: ux = U y / H, with y from the lower wall.'),
      quantities: () => ({ shearRate: wallSpeed / height }),
      velocity: { wavenumber },
    });
  },
});

export const couetteStartup = defineCase({
  id: 'couette-startup',
  summary: 'Flow from rest under a wall that starts to move',
  suite: 'quick',
  parameters: { ...COUETTE_PARAMETERS, time: endTime(1.25) },
  setUp(parameters) {
    const { height, bottom, viscosity, wallSpeed, time } = parameters;
    const penetration = Math.sqrt(viscosity * time);
    return exactStudy({
      problem: couetteProblem(parameters, { kind: 'transient', endTime: time }),
      exact: ([, y], t) => ({ ux: wallSpeed * startupFlow((y - bottom) / height, (viscosity * t) / height ** 2) }),
      resolutions: [16, 32, 64],
      reference: closedForm('The Fourier series of the diffusion equation for a wall set suddenly in motion.'),
      quantities: () => ({ centreSpeed: wallSpeed * startupFlow(0.5, (penetration / height) ** 2) }),
      velocity: { wavenumber: Math.max(Math.PI / height, 1 / penetration) },
    });
  },
});
