/** A config's text as data, with the line of every key. JSON is read as the YAML that it also is. */
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { messageOf, UsageError } from '../usage-error.js';
import type { KeyPath } from './config.js';

export interface ParsedConfig {
  readonly value: unknown;
  /** The line of the key, or of the nearest one above it that is in the file. */
  lineOf(keys: KeyPath): number;
  /** A scalar as it was typed: `1.50` stays `1.50`. */
  textOf(keys: KeyPath): string | undefined;
}

/** A first line of plain words, with more below it. */
const TITLE = /^(\s*)[\p{L}\p{N}][^:{[\n]*(?=\n\s*\S)/u;

/** A Markdown fence, or a comment as JSON editors write it. */
const FOREIGN_LINE = /^(```.*|[ \t]*\/\/.*)$/gm;
/** Text copied from a web page has no-break spaces in its indentation and after its colons. */
const LAYOUT_SPACE = /^[ \u00a0-]+|:\u00a0/gm;

const ADVICE: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value", with a colon and a space',
  DUPLICATE_KEY: 'this key is given twice',
  MULTIPLE_DOCS: 'a config is one document, and a second one starts here',
};

export function parseConfig(path: string, text: string): ParsedConfig {
  const lineCounter = new LineCounter();
  const source = text
    .replace(/\r\n?/g, '\n')
    .replace(FOREIGN_LINE, '')
    .replace(LAYOUT_SPACE, (space) => space.replaceAll('\u00a0', ' '))
    .replace(TITLE, '$1');
  const document = parseDocument(source, { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error) {
    const line = lineAt(error.pos[0]);
    const unquoted = /[[,]\s*[^\s"',[]*\{\w+\}/.test(source.split('\n')[line - 1] ?? '');
    const advice = unquoted ? '; put an argument with a placeholder in quotes, such as "{n}"' : '';
    throw new UsageError(`${path}:${line}: ${ADVICE[error.code] ?? error.message}${advice}`);
  }
  // A config emptied by accident would otherwise leave only the built-in solvers to pass.
  if (document.contents === null) throw new UsageError(`${path} is empty; "boltzmark init" writes a starter`);

  function find(keys: KeyPath): { node: unknown; offset: number } {
    let node: unknown = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of keys) {
      const parent = isAlias(node) ? node.resolve(document) : node;
      const pairs = isMap(parent) ? parent.items : [];
      const pair =
        pairs.find((item) => String(item.key) === String(key)) ??
        pairs.find((item) => String(item.key).toLowerCase() === String(key).toLowerCase());
      node = isSeq(parent) ? parent.items[Number(key)] : pair?.value;
      const marker = pair?.key ?? node;
      if (isNode(marker)) offset = marker.range?.[0] ?? offset;
    }
    return { node, offset };
  }

  try {
    return {
      value: JSON.parse(JSON.stringify(document.toJS() ?? {}, (_, item) => (isNotFinite(item) ? String(item) : item))),
      lineOf: (keys) => lineAt(find(keys).offset),
      textOf(keys): string | undefined {
        const { node } = find(keys);
        return isScalar(node) ? node.source : undefined;
      },
    };
  } catch (cause) {
    throw new UsageError(`${path}: its aliases cannot be expanded: ${messageOf(cause).split('\n')[0]}`);
  }
}

const isNotFinite = (value: unknown): boolean => typeof value === 'number' && !Number.isFinite(value);
