import { errorAt, InputError } from './errors.ts';

/** Reads a text file as people save it: UTF-8, UTF-16 or a Windows code page, with any line ends. */
export function decodeText(bytes: Uint8Array): string {
  // Unless it streams, Node 20 reads this code page as ISO 8859-1, which lacks letters such as Š.
  const text = decodeAs(encodingOf(bytes), bytes) ?? new TextDecoder('windows-1252').decode(bytes, { stream: true });
  if (text.includes('\0')) throw new InputError('this is not a text file in UTF-8 or UTF-16');
  return cleanText(text);
}

/** The same for a file whose words matter, such as JSON. A file does not say which code page it is in, so none is guessed. */
export function decodeUnicode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (decodeAs(encoding, bytes) !== undefined) return decodeText(bytes);
  const lines = cleanText(new TextDecoder(encoding).decode(bytes)).split('\n');
  const at = lines.findIndex((line) => line.includes('\ufffd'));
  throw errorAt(at + 1, `${quote(lines[at].trim())} is not in ${encoding.toUpperCase()}: save the file as UTF-8`);
}

/** Drops byte-order and end-of-file marks, and makes line ends LF and no-break spaces plain. */
export function cleanText(text: string): string {
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replaceAll('\u00a0', ' ')
    .replace(/\r+\n|\r/g, '\n');
}

export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A user's text inside a message: short, and with control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text, 60));
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : nouns}`;
}

/** "a, b or c" */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}
