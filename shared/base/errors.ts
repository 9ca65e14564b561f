/** Something a user gave us is wrong. The message is all they need, so no stack trace is shown. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** An InputError at a place in a text. Lines and columns count from 1. */
export function errorAt(line: number, problem: string, column?: number): InputError {
  return new InputError(`line ${line}${column === undefined ? '' : `, column ${column}`}: ${problem}`);
}

/** Runs `read`, putting the name of what it reads in front of any InputError. */
export function reading<T>(source: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${source}${/^line \d/.test(error.message) ? ',' : ':'} ${error.message}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
