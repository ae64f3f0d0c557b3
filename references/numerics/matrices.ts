import { createRequire } from 'node:module';

/** Loaded at first use, so that the registry loads fast. */
export const matrices = (): typeof import('ml-matrix') => createRequire(import.meta.url)('ml-matrix');
