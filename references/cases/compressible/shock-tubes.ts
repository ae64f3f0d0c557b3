/** The catalogue of shock tubes. Toro's tests are those of his chapter 4, whose first is Sod's tube at t = 0.25. */
import type { Case } from '../../case.js';
import { type ShockTube, shockTube } from './shock-tube.js';

const SOD = { left: [1, 0, 1], right: [0.125, 0, 0.1] } as const;
const KRIVOVICHEV = { suite: 'full', gamma: 5 / 3, places: [-1, 0, 1] } as const;

const TUBES: readonly ShockTube[] = [
  {
    id: 'sod',
    summary: "Sod's shock tube: a fan, a contact and a shock",
    suite: 'quick',
    ...SOD,
    time: 0.2,
    variants: [
      { suite: 'standard', parameters: { gamma: 5 / 3 } },
      { suite: 'full', parameters: { gamma: 2 } },
      {
        suite: 'full',
        parameters: { left: [1.225, 0, 101325], right: [0.153125, 0, 10132.5], xMax: 10, diaphragm: 5, time: 0.007 },
      },
    ],
  },
  {
    id: 'riemann',
    summary: 'A shock tube with any two states; by default its fan is sonic',
    suite: 'standard',
    left: [1, 0.75, 1],
    right: SOD.right,
    places: [0, 0.3, 1],
    time: 0.2,
  },
  {
    id: 'weak-shock-tube',
    summary: 'A shock tube within 15% of one temperature, for models with a narrow range',
    suite: 'standard',
    left: [1.2, 0, 1.38],
    right: [1, 0, 1],
    time: 0.25,
    variants: [
      { suite: 'standard', parameters: { gamma: 5 / 3 } },
      { suite: 'standard', parameters: { gamma: 2 } },
    ],
  },
  {
    id: 'lax',
    summary: "Lax's shock tube: a contact with a large jump of density",
    suite: 'standard',
    left: [0.445, 0.698, 3.528],
    right: [0.5, 0, 0.571],
    time: 0.14,
  },
  { id: 'toro-1', summary: "Toro's test 1: Sod's states, to a later time", suite: 'full', ...SOD, time: 0.25 },
  {
    id: 'toro-2',
    summary: "Toro's test 2: two fans that leave almost a vacuum",
    suite: 'full',
    left: [1, -2, 0.4],
    right: [1, 2, 0.4],
    time: 0.15,
  },
  {
    id: 'toro-3',
    summary: "Toro's test 3: a blast to the right, at a pressure ratio of 1e5",
    suite: 'full',
    left: [1, 0, 1000],
    right: [1, 0, 0.01],
    time: 0.012,
  },
  {
    id: 'toro-4',
    summary: "Toro's test 4: a blast to the left, at a pressure ratio of 1e4",
    suite: 'full',
    left: [1, 0, 0.01],
    right: [1, 0, 100],
    time: 0.035,
  },
  {
    id: 'toro-5',
    summary: "Toro's test 5: the shocks of tests 3 and 4 collide",
    suite: 'full',
    left: [5.99924, 19.5975, 460.894],
    right: [5.99242, -6.19633, 46.095],
    time: 0.035,
  },
  {
    id: 'two-fans',
    summary: "Krivovichev and Bezrukova's first tube: one half of a gas draws away",
    ...KRIVOVICHEV,
    left: [1, 0, 1],
    right: [1, 1, 1],
    time: 0.4,
  },
  {
    id: 'drifting-shock-tube',
    summary: "Krivovichev and Bezrukova's second tube: a shock that runs against a stream",
    ...KRIVOVICHEV,
    left: [0.25, 1, 0.25],
    right: [1, 1, 1],
    time: 0.3,
  },
];

export const shockTubes: readonly Case[] = TUBES.map(shockTube);
