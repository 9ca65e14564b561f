import { InputError } from '../../../shared/base/errors.ts';
import { findGame } from '../../../shared/games/index.ts';
import { type Overrides, sourceOf } from '../../bots/build/source.ts';
import { ToolchainError } from '../../bots/build/tools.ts';
import type { Conditions, Entrant } from '../../bots/entrant.ts';
import { runToEnd } from '../../bots/process/run.ts';
import { explainMissing } from '../../bots/program.ts';
import { enterSource } from '../enter.ts';

const SYNTAX_CHECK_MS = 60_000;

export interface BuildTask {
  readonly game: string;
  readonly name: string;
  readonly zip: Uint8Array;
  readonly overrides: Overrides;
  readonly conditions: Conditions;
  /** A script that was accepted once is not checked again. If a library has gone since, it crashes in its games. */
  readonly accepted?: boolean;
}

/** Builds a zipped bot. Whatever is wrong with the bot gives a failed entrant, so a rejection is the host's fault. */
export async function build({ game, name, zip, overrides, conditions, accepted }: BuildTask): Promise<Entrant> {
  const { unpack } = await import('../../bots/build/archive.ts');
  try {
    const source = sourceOf(name, await unpack(name, Buffer.from(zip)), overrides);
    const entrant = await enterSource(findGame(game), source, conditions);
    return accepted ? entrant : await checkSyntax(entrant);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof ToolchainError) throw error;
    return { kind: 'failed', name, fault: { verdict: 'build-failed', why: error.message } };
  }
}

/** A script has no compiler to refuse it, and one that cannot start must not replace a bot that works. */
async function checkSyntax(entrant: Entrant): Promise<Entrant> {
  if (entrant.kind !== 'program' || !entrant.program.syntaxCheck) return entrant;
  const { fault, output } = await runToEnd(
    { ...entrant.program, command: entrant.program.syntaxCheck },
    SYNTAX_CHECK_MS,
  );
  if (!fault) return entrant;
  return {
    kind: 'failed',
    name: entrant.name,
    fault: {
      verdict: 'build-failed',
      why: 'it did not compile',
      evidence: explainMissing(output || fault.why, entrant.program.missingLibrary),
    },
  };
}
