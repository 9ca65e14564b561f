import { errorAt } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';

/** An element, with the lines that a map's error messages name. */
export interface XmlElement {
  readonly name: string;
  readonly line: number;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  /** Each run of text or CDATA directly inside it. */
  readonly texts: { readonly line: number; readonly text: string }[];
}

const SKIPPED = /<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<!DOCTYPE[^>]*>/;
const TEXT = /<!\[CDATA\[(?<verbatim>[\s\S]*?)\]\]>|(?<text>[^<]+)/;
const OPENING = /<(?<opens>[\w:.-]+)(?<attributes>(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(?<empty>\/?)>/;
const CLOSING = /<\/(?<closes>[\w:.-]+)\s*>/;
const TOKEN = [SKIPPED, TEXT, OPENING, CLOSING].map((part) => part.source).join('|');
const ATTRIBUTE = /([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The elements at the top of a document. */
export function readXml(source: string): XmlElement[] {
  const open: XmlElement[] = [{ name: '', line: 1, attributes: new Map(), children: [], texts: [] }];
  const tokens = new RegExp(TOKEN, 'y');
  for (let line = 1; tokens.lastIndex < source.length; ) {
    const start = tokens.lastIndex;
    const token = tokens.exec(source);
    if (!token?.groups) throw errorAt(line, `${quote(source.slice(start).split('\n')[0])} is not well-formed XML`);
    const { verbatim, text, opens, attributes, empty, closes } = token.groups;
    const parent = open[open.length - 1];
    if (opens) {
      const element = { name: opens, line, attributes: readAttributes(attributes), children: [], texts: [] };
      parent.children.push(element);
      if (!empty) open.push(element);
    } else if (closes) {
      if (open.length === 1) throw errorAt(line, `</${closes}> closes nothing`);
      if (closes !== parent.name) throw errorAt(line, `</${closes}> comes where </${parent.name}> is needed`);
      open.pop();
    } else if (verbatim || text) {
      parent.texts.push({ line, text: verbatim ?? expandEntities(text) });
    }
    line += token[0].split('\n').length - 1;
  }
  const unclosed = open[open.length - 1];
  if (open.length > 1) throw errorAt(unclosed.line, `<${unclosed.name}> is never closed`);
  return unclosed.children;
}

function readAttributes(text: string): Map<string, string> {
  return new Map([...text.matchAll(ATTRIBUTE)].map(([, name, value]) => [name, expandEntities(value.slice(1, -1))]));
}

function expandEntities(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,4}));/g, (_whole, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}
