// The built command, run as a user would run it.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin', 'boltzmark.js');

/** Starts a program; `done` resolves with its exit status and output. */
export function launch(program, args, options = {}) {
  const child = spawn(program, args, options);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...output }));
  });
  return { child, output, done };
}

/** `args` is a list, or a text to split at spaces. */
export const start = (args, options = {}) =>
  launch(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], options);
export const boltzmark = (args, options = {}) => start(args, options).done;

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'boltzmark-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
