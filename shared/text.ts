import { InputError } from './errors.ts';

/** Reads a text file as people save it: UTF-8, UTF-16 or a Windows code page, with any line ends. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeAs(encodingOf(bytes), bytes) ?? new TextDecoder('latin1').decode(bytes);
  if (text.includes('\0')) throw new InputError('this is not a text file in UTF-8 or UTF-16');
  return cleanText(text);
}

/** Drops byte-order and end-of-file marks, and makes line ends LF and no-break spaces plain. */
export function cleanText(text: string): string {
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replaceAll('\u00a0', ' ')
    .replace(/\r+\n|\r/g, '\n');
}

function encodingOf([first, second]: Uint8Array): string {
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
