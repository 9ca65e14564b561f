import {
  type ParseError,
  type ParseErrorCode,
  type ParseOptions,
  parse,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import type { z } from 'zod';
import { InputError } from './errors.ts';
import { quote, shorten } from './text.ts';

/** Checks a value from outside against a schema. The error names the first field that is wrong. */
export function checkShape<T>(schema: z.ZodType<T>, value: unknown): T {
  const checked = schema.safeParse(value);
  if (checked.success) return checked.data;
  const [{ path, message }] = checked.error.issues;
  const problem = message.replace(/^Invalid (input|option): /, '').replace(/^\w/, (letter) => letter.toLowerCase());
  throw new InputError(shorten(path.length === 0 ? problem : `${path.join('.')}: ${problem}`, 300));
}

/** Parses JSON from outside and checks it against a schema. */
export function readJson<T>(schema: z.ZodType<T>, text: string): T {
  return checkShape(schema, parseJson(text));
}

/** The error names the column of the first mistake, and its line if the text has several. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`it is not valid JSON (${firstMistake(text)})`);
  }
}

/** For a file that people write by hand: JSON that may have comments, and a comma after a last item. */
export function parseSettings(text: string): unknown {
  const options = { allowTrailingComma: true };
  const errors: ParseError[] = [];
  try {
    const value: unknown = parse(text, errors, options);
    if (errors.length === 0) return value;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new InputError(`it is not valid JSON (${firstMistake(text, options)})`);
}

/** `JSON.parse` is faster than this second parser, but where it stopped is not reported alike by every engine. */
function firstMistake(text: string, options: ParseOptions = { disallowComments: true }): string {
  let mistake: string | undefined;
  const onError = (code: ParseErrorCode, offset: number, length: number, line: number, column: number): void => {
    if (mistake !== undefined) return;
    const place = `${text.trimEnd().includes('\n') || line > 0 ? `line ${line + 1}, ` : ''}column ${column + 1}`;
    const problem = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    const token = length === 0 ? 'the end' : quote(text.slice(offset, offset + length));
    mistake = `${place}: ${problem.toLowerCase()} at ${token}`;
  };
  try {
    visit(text, { onError }, options);
  } catch (error) {
    // The parser recurses, so thousands of open brackets overflow the stack.
    if (!(error instanceof RangeError)) throw error;
  }
  return mistake ?? 'it is nested too deeply to say where';
}
