import { existsSync, readFileSync } from 'node:fs';

/** The manifest is one folder above the source, and two above the build. */
const manifest = ['../package.json', '../../package.json']
  .map((path) => new URL(path, import.meta.url))
  .find(existsSync) as URL;

export const VERSION: string = JSON.parse(readFileSync(manifest, 'utf8')).version;
