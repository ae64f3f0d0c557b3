/** Parameters that the gas cases share. */
import type { Declared } from '../../parameters.js';

export const gamma = (value = 1.4): Declared => ({
  type: 'number',
  default: value,
  above: 1,
  summary: 'ratio of specific heats',
});
