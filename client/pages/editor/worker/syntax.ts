import { type Program, parse } from 'acorn';
import type { SourceLine } from './messages.ts';

/** A mistake in a bot's source that is found without running it. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly at: SourceLine,
  ) {
    super(message);
  }
}

/** A browser does not say on which line a module's syntax is wrong, and this does. */
export function parseModule(file: string, text: string): Program {
  try {
    return parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  } catch (error) {
    const [, reason, line] = /^(.*) \((\d+):\d+\)$/.exec(error instanceof SyntaxError ? error.message : '') ?? [];
    throw line === undefined ? error : new SourceError(`SyntaxError: ${reason}`, { file, line: Number(line) });
  }
}
