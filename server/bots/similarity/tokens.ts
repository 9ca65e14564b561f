import { posix } from 'node:path';

/** A source as a row of tokens that renaming, comments and layout do not change. */
export interface Tokens {
  readonly words: string[];
  /** Of each word, from 1. */
  readonly lines: number[];
}

/** Those that shape a program in most languages. Any other word counts as a name. */
const KEYWORDS = new Set(
  `and as break case catch class continue def do elif else enum except finally fn for foreach fun func function if impl
   import in is lambda loop match new not or range return struct switch throw try when while with yield`.split(/\s+/),
);
/** A formatter, or a matter of taste, adds and removes these. */
const OPTIONAL = new Set([';', ',', '{', '}', 'const', 'let', 'var', 'final', 'mut']);

const SHORT_FORMS = [
  { long: ['name', ':', 'name'], short: ['name'] },
  { long: ['(', 'name', ')', '=', '>'], short: ['name', '=', '>'] },
];

/** Each ends at the end of the text if nothing closes it, so that no text is scanned twice. */
const COMMENTS = {
  slashes: String.raw`//.*|/\*[^]*?(?:\*/|$)`,
  hash: `#.*|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)`,
  dashes: '--.*',
};
const DOUBLE_QUOTED = String.raw`"(?:\\.|[^"\\\n])*"?`;
const STRINGS = {
  any: String.raw`${DOUBLE_QUOTED}|'(?:\\.|[^'\\\n])*'?|\x60[^\x60]*\x60?`,
  /** A lone quote may be part of a name, as in Rust's lifetimes. */
  double: String.raw`${DOUBLE_QUOTED}|'(?:\\.{1,9}?|[^'\\\n])'`,
};

function scanner(comments: string, strings: string): RegExp {
  return new RegExp(String.raw`(${comments})|(${strings})|(\d[\w.]*)|([\p{L}_$][\p{L}\p{M}\p{N}_$]*)|\S`, 'gu');
}

const SCANNERS: readonly (readonly [extensions: RegExp, scanner: RegExp])[] = [
  [/^\.(py|rb|sh|pl|r|jl|nim|exs?)$/i, scanner(COMMENTS.hash, STRINGS.any)],
  [/^\.(lua|hs)$/i, scanner(COMMENTS.dashes, STRINGS.double)],
  [/^\.rs$/i, scanner(COMMENTS.slashes, STRINGS.double)],
];
const USUAL_SCANNER = scanner(COMMENTS.slashes, STRINGS.any);

/** `text` has its lines ended by `\n`. The file's name says how comments are written. */
export function tokenise(path: string, text: string): Tokens {
  const pattern = SCANNERS.find(([extensions]) => extensions.test(posix.extname(path)))?.[1] ?? USUAL_SCANNER;
  const tokens: Tokens = { words: [], lines: [] };
  let [line, lineEnd] = [1, text.indexOf('\n')];
  for (const { 0: whole, 1: comment, 2: string, 3: number, 4: name, index } of text.matchAll(pattern)) {
    if (comment || OPTIONAL.has(whole)) continue;
    for (; lineEnd >= 0 && lineEnd < index; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    tokens.words.push(string ? 'string' : number ? 'number' : name && !KEYWORDS.has(name) ? 'name' : whole);
    tokens.lines.push(line);
    contract(tokens);
  }
  return tokens;
}

/** Renaming a variable turns `{ a }` into `{ a: b }`, and formatters disagree about `(a) =>`. Each takes its short form. */
function contract({ words, lines }: Tokens): void {
  const form = SHORT_FORMS.find(({ long }) => long.every((word, at) => word === words.at(at - long.length)));
  if (!form) return;
  words.splice(-form.long.length, form.long.length, ...form.short);
  lines.length = words.length;
}
