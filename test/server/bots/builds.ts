import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { findSource } from '../../../server/bots/build/source.ts';
import { runToEnd } from '../../../server/bots/process/run.ts';
import { enterSource } from '../../../server/match/enter.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';

vi.stubEnv('RINGSIDE_CACHE', join(root, '.cache/tests'));

/** Builds a bot and runs it with no input. Gives what it printed, or why it did not build. */
export async function outputOf(path, sandbox) {
  const entrant = await enterSource(paintball, await findSource(path), { sandbox });
  if (entrant.kind === 'failed') return `${entrant.fault.why}: ${entrant.fault.evidence}`;
  return (await runToEnd(entrant.program)).output.trim();
}

export async function expectHelloInBothModes(files) {
  const folder = join(
    scratch(Object.fromEntries(Object.entries(files).map(([path, text]) => [`mybot/${path}`, text]))),
    'mybot',
  );
  expect({ practice: await outputOf(folder, false), sandbox: await outputOf(folder, true) }).toEqual({
    practice: 'hello',
    sandbox: 'hello',
  });
}
