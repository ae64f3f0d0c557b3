import { createRequire } from 'node:module';
import { memoised } from './memo.js';

/** Loaded at first use, so that the registry loads fast. */
export const linearAlgebra = memoised((): typeof import('ml-matrix') => createRequire(import.meta.url)('ml-matrix'));
