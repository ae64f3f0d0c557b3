import { ENGINES, type EngineChoice, engineOf } from '../../solvers/kernel/engine.js';
import { checkChoice, checkNumber } from '../settings.js';
import { messageOf, UsageError } from '../usage-error.js';

/** Refuses an unknown engine, and the native one where it cannot work, before anything runs. */
export async function checkEngine(given = 'auto'): Promise<EngineChoice> {
  const engine = checkChoice('engine', ENGINES, given);
  if (engine === 'native') {
    await engineOf(engine).catch((error: unknown) => {
      throw new UsageError(
        `the native engine cannot run: ${messageOf(error)}. It needs koffi, and GCC or Clang as cc or named by CC; the engines auto and wasm need neither`,
      );
    });
  }
  return engine;
}

export const checkThreads = (given = 1): number =>
  checkNumber('threads', { type: 'integer', atLeast: 1, atMost: 1024 }, given);
