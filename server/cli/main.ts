#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import { codeOf } from '../base/files.ts';
import { run } from './program.ts';
import { EXIT, exitWhenFlushed, warn } from './terminal.ts';

// A reader that has seen enough, such as `head`, is no reason to fail.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => codeOf(error) === 'EPIPE' || process.exit(EXIT.failed));
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (error instanceof InputError) {
    warn(`ringside: ${error.message}`);
    process.exitCode = EXIT.badInput;
  } else {
    warn(`ringside: the host failed, and no bot is to blame: ${messageOf(error)}`);
    if (process.env.RINGSIDE_DEBUG) console.error(error);
    process.exitCode = EXIT.failed;
  }
}
exitWhenFlushed();
