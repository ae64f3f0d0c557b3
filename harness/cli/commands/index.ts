import type { Command } from 'commander';
import { benchCommand } from './bench.js';
import { checkCommand } from './check.js';
import { compareCommand } from './compare.js';
import { convergeCommand } from './converge.js';
import { initCommand } from './init.js';
import { judgeCommand } from './judge.js';
import { listCommand } from './list.js';
import { orderCommand } from './order.js';
import { referenceCommand } from './reference.js';
import { reportCommand } from './report.js';
import { stabilityCommand } from './stability.js';
import { verifyCommand } from './verify.js';

export const COMMANDS: readonly ((root: Command) => void)[] = [
  listCommand,
  verifyCommand,
  convergeCommand,
  compareCommand,
  referenceCommand,
  checkCommand,
  judgeCommand,
  orderCommand,
  stabilityCommand,
  benchCommand,
  reportCommand,
  initCommand,
];
