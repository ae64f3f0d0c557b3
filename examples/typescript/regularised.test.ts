// npx vitest run
import { testSolver } from 'boltzmark/vitest';
import regularised from './regularised.js';

testSolver('regularised', {
  solver: regularised.create({ lattice: 'D2Q9', scaling: 'auto' }),
  cases: ['shear-wave', 'drifting-taylor-green', 'poiseuille'],
});
