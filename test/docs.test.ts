import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { generatedDocs } from '../scripts/generated-docs.js';
import { ROOT } from './support/cli.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

it.each(Object.entries(generatedDocs()).map(([path, content]) => ({ path, content })))(
  '$path is current; if not, "npm run docs"',
  ({ path, content }) => {
    expect(read(path)).toBe(content);
  },
);

it('every page is listed in the README, and every link leads somewhere', () => {
  expect(pages.filter((path) => !read('README.md').includes(`(${path})`))).toEqual([]);
  const broken = ['README.md', ...pages].flatMap((path) =>
    [...read(path).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(path), target)))
      .map(([, target]) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});
