// The package as a user installs it, into an empty folder.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch, ROOT, scratchFolder } from '../support/cli.js';

async function run(cwd, program, ...args) {
  const { status, stdout, stderr } = await launch(program, args, { cwd }).done;
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function installedFrom(source) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  await run(folder, 'npm', 'install', '--prefer-offline', source);
  return folder;
}

it('works from npm pack, with its types', async () => {
  const packed = scratchFolder();
  // Packed from a copy, since packing rebuilds dist/ under the other tests' feet.
  const { files } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  mkdirSync(join(packed, 'copy'));
  for (const name of [...files, 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), join(packed, 'copy', name), { recursive: true });
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  writeFileSync(join(packed, 'copy', 'package.json'), JSON.stringify(manifest));
  const tarball = (await run(packed, 'npm', 'pack', '--silent', './copy')).trim();

  const folder = await installedFrom(join(packed, tarball));
  expect(await run(folder, 'npx', 'boltzmark', 'verify')).toMatch(/\n\d+ pass.*\n$/);
  writeFileSync(
    join(folder, 'use.ts'),
    `import { converge, type Results } from 'boltzmark';
const found: Results = await converge({ solver: 'trt', case: 'couette' });
// @ts-expect-error: the declarations are real ones.
found.results[0].verdict === 'maybe';
console.log(found.results[0].verdict);`,
  );
  await run(
    folder,
    join(ROOT, 'node_modules', '.bin', 'tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  );
  expect(await run(folder, process.execPath, 'use.js')).toBe('pass\n');
});

it('works from a git URL', async () => {
  const folder = await installedFrom(`git+file://${ROOT}`);
  expect(existsSync(join(folder, 'node_modules', 'boltzmark', 'test'))).toBe(false);
  expect(
    await run(folder, 'npx', 'boltzmark', 'verify', '--case', 'lid-cavity', '--solver', 'bgk', '--html', 'report.html'),
  ).toMatch(/1 pass/);
  expect(await run(folder, 'npx', 'boltzmark', 'list', 'papers')).toMatch(/shrestha-2015/);
});
