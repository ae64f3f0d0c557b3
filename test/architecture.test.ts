import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/cli.js';

/** Every relative import of a folder's source that leaves the folder. */
function importsLeaving(folder) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(0);
  return files.flatMap((name) =>
    [...readFileSync(join(ROOT, folder, name), 'utf8').matchAll(/(?:from|import)\s*\(?'(\.[^']*)'/g)]
      .map(([, path]) => ({ file: `${folder}/${name}`, target: posix.join(folder, dirname(name), path) }))
      .filter(({ target }) => !target.startsWith(`${folder}/`)),
  );
}

it.each(['references', 'reports'])('%s/ imports nothing else of the project', (folder) => {
  expect(importsLeaving(folder)).toEqual([]);
});

it('solvers/ sees only the Problem, never a case or a reference', () => {
  const imports = importsLeaving('solvers');
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(({ target }) => target !== 'references/problem.js')).toEqual([]);
});

it('a family of solvers builds on no other but the streaming and the thermal ones', () => {
  const families = readdirSync(join(ROOT, 'solvers')).filter((name) => !name.endsWith('.ts'));
  const borrowed = families
    .flatMap((family) => importsLeaving(`solvers/${family}`))
    .filter(({ target }) => /^solvers\/[^/]+\//.test(target));
  expect(borrowed.length).toBeGreaterThan(0);
  expect(borrowed.filter(({ target }) => !/^solvers\/(kernel|lattices|streaming|thermal)\//.test(target))).toEqual([]);
});
