import type { z } from 'zod';
import { InputError } from './errors.ts';
import { shorten } from './text.ts';

/** Checks a value from outside against a schema. The error names the first field that is wrong. */
export function checkShape<T>(schema: z.ZodType<T>, value: unknown): T {
  const checked = schema.safeParse(value);
  if (checked.success) return checked.data;
  const [{ path, message }] = checked.error.issues;
  const problem = message.replace(/^Invalid (input|option): /, '').replace(/^\w/, (letter) => letter.toLowerCase());
  throw new InputError(shorten(path.length === 0 ? problem : `${path.join('.')}: ${problem}`, 300));
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`it is not valid JSON (${shorten(String((error as SyntaxError).message), 120)})`);
  }
}
