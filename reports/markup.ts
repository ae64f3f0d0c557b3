/** HTML and XML in which every interpolated value is text, unless it is Markup already. */
import { plainText } from './format.js';

export class Markup {
  /** `source` is trusted as it stands: it must hold nothing that a user or a solver wrote. */
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // A parser turns a bare line break within an attribute into a space.
  '\n': '&#10;',
};

function sourceOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return plainText(String(content)).replace(/[&<>"\n]/g, (character) => ENTITIES[character]);
}

/** Attributes must be in double quotes. The template's own indentation is dropped. */
export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(template.map((part, index) => part.replace(/\n +/g, '\n') + sourceOf(contents[index])).join(''));
}

export const XML_DECLARATION = new Markup('<?xml version="1.0" encoding="UTF-8"?>\n');
