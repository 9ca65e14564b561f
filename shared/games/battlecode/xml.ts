import sax from 'sax';
import { errorAt } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';

/** An element, with the lines that a map's error messages name. */
export interface XmlElement {
  readonly name: string;
  readonly line: number;
  readonly attributes: Map<string, string>;
  readonly children: XmlElement[];
  /** Each run of text or CDATA directly inside it. */
  readonly texts: { readonly line: number; text: string }[];
}

/** Only XML's five named entities are expanded, never those of a DOCTYPE, so a file cannot grow as it is read. */
const OPTIONS = { position: true, strictEntities: true };

/** Faults that leave the meaning clear, such as text before the first tag. Maps in stored replays may have them. */
const HARMLESS = /entity|outside of root|before first tag|Malformed comment/;
/** The parser reports each stray character by itself, which is slow for a large file that is not XML. */
const MAX_HARMLESS = 10_000;

/** An `&` that begins no entity, which the parser would misread. In CDATA it needs no escape. */
const CDATA_OR_BARE_AMPERSAND = /(<!\[CDATA\[.*?(?:]]>|$))|&(?!#?\w+;)/gs;

/** The elements at the top of a document. */
export function readXml(source: string): XmlElement[] {
  const parser = sax.parser(true, OPTIONS);
  const document = newElement('', 1);
  const open = [document];
  const current = (): XmlElement => open[open.length - 1];
  let faults = 0;

  parser.onopentagstart = ({ name }) => {
    // The parser has just read the character after the name, which may be a line end.
    const element = newElement(name, parser.column === 0 ? parser.line : parser.line + 1);
    current().children.push(element);
    open.push(element);
  };
  parser.onattribute = ({ name, value }) => {
    current().attributes.set(name, value);
    // The parser would drop a repeated attribute, but stored replays were played with its last value.
    delete parser.tag.attributes[name];
  };
  const startText = (): void => void current().texts.push({ line: parser.line + 1, text: '' });
  parser.onopentag = parser.onopencdata = parser.onclosecdata = startText;
  parser.oncomment = parser.onprocessinginstruction = startText;
  parser.ontext = parser.oncdata = (text) => {
    const run = current().texts.at(-1);
    if (run) run.text += text;
  };
  parser.onclosetag = () => {
    open.pop();
    startText();
  };
  parser.onerror = ({ message }) => {
    const [problem] = message.split('\n');
    if (problem === 'Unclosed root tag') throw errorAt(current().line, `<${current().name}> is never closed`);
    if (HARMLESS.test(problem) && ++faults <= MAX_HARMLESS) return void parser.resume();
    const text = source.split('\n')[parser.line].trim();
    throw errorAt(parser.line + 1, `${quote(text)} is not well-formed XML (${problem})`, parser.column);
  };
  parser.write(source.replace(CDATA_OR_BARE_AMPERSAND, (_match, cdata?: string) => cdata ?? '&amp;')).close();
  return document.children;
}

function newElement(name: string, line: number): XmlElement {
  return { name, line, attributes: new Map(), children: [], texts: [] };
}
