import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assertWritable } from '../../harness/cli/output-flags.js';
import { check } from '../../harness/commands/check.js';
import { verify } from '../../harness/commands/verify.js';
import { readResults } from '../../harness/read-results.js';
import { renderMarkdown } from '../../reports/markdown.js';
import { boltzmark, scratchFolder } from '../support/cli.js';
import { MINIMAL, MIXED } from '../support/documents.js';

function fileWith(content: string | Uint8Array): string {
  const path = join(scratchFolder(), 'r.json');
  writeFileSync(path, content);
  return path;
}

test('report merges documents, writes every format, and exits by their verdicts', async () => {
  const cwd = scratchFolder();
  const inputs = [MINIMAL, MIXED].map((document) => fileWith(JSON.stringify(document)));
  const flags = '--json all.json --html r.html --junit r.xml --csv r.csv --latex r.tex --svg figures --markdown -';
  const { status, stdout } = await boltzmark(['report', ...inputs, ...flags.split(' ')], { cwd });
  const merged = readResults(join(cwd, 'all.json'));
  expect(status).toBe(1);
  expect(merged.results).toEqual([...MINIMAL.results, ...MIXED.results]);
  expect(stdout).toBe(renderMarkdown(merged));
  expect(readdirSync(cwd).sort()).toEqual(['all.json', 'figures', 'r.csv', 'r.html', 'r.tex', 'r.xml']);
  expect(readdirSync(join(cwd, 'figures'))).toContain('vortex-profile-ux-y.svg');
});

test.each([
  [{ json: true, csv: '-' }, '--json and --csv cannot both write to standard output'],
  [{ html: 'a', junit: './a' }, '--html and --junit cannot both write to'],
  [{ html: '--junit' }, '--html needs a file, not "--junit"'],
  [{ svg: '-' }, '--svg needs a folder'],
  [{ vti: 'package.json' }, 'package.json is not a folder'],
  [{ csv: 'test' }, 'it is a folder'],
  [{ html: 'in.json' }, '--html would overwrite the input in.json'],
] as const)('the flags %j are refused before anything runs', (flags, message) => {
  expect(() => assertWritable(flags, ['in.json'])).toThrow(message);
});

test.each(['utf8', 'utf16le'] as const)('a document in %s with a byte-order mark is read', (encoding) => {
  expect(readResults(fileWith(Buffer.from(`\ufeff${JSON.stringify(MINIMAL)}`, encoding)))).toEqual(MINIMAL);
});

test.each([
  [' \n', /r\.json: the file is empty/],
  ['{\n"results": [\n', /r\.json, line 2: not valid JSON: the file is cut short/],
  ['{\n"a": 1\n"b": 2}', /r\.json, line 3: not valid JSON: Expected ','/],
  [
    '{\n"schemaVersion": 1,\n"value": NaN,\n"results": [1, 2, 3, 4, 5]}',
    /r\.json, line 3: not valid JSON: Unexpected token 'N'$/,
  ],
  ['null', /r\.json: not a result document: the document must be object/],
  ['{"schemaVersion": 2}', /r\.json: its schemaVersion is 2.*newer/],
  [JSON.stringify(MINIMAL).replace('"pass"', '"ok", "reason": ""'), /\/results\/0\/verdict must be .*: pass, fail/],
])('%j is refused with its place and cause', (text, message) => {
  expect(() => readResults(fileWith(text))).toThrow(message);
});

test('the finest run writes its whole field, and changes no result', async () => {
  const folder = scratchFolder();
  const options = { solvers: ['bgk'], cases: ['taylor-green'], resolutions: [8, 16], jobs: 0 };
  const [plain, written] = [await verify(options), await verify({ ...options, fieldFolder: folder })];
  expect(written.results[0].checks).toEqual(plain.results[0].checks);
  expect(readdirSync(folder)).toEqual(['taylor-green-bgk-n16.vti']);
  expect(readFileSync(join(folder, 'taylor-green-bgk-n16.vti'), 'utf8')).toContain('WholeExtent="0 15 0 15 0 0"');
  await expect(check({ solvers: ['bgk'], fieldFolder: folder })).rejects.toThrow(
    'only a solver run on a case has fields',
  );
});
