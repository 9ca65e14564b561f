import { plural } from '../../shared/base/text.ts';
import { findDiscrepancy } from '../../shared/replay/playback.ts';
import { loadReplay, type ReplayFlags } from './replays.ts';
import { headline } from './report.ts';
import { EXIT, say, sayJson, warn } from './terminal.ts';

export async function verify(path: string, { json, ...flags }: ReplayFlags & { json?: boolean }): Promise<void> {
  const { game, replay } = await loadReplay(path, flags);
  const { result } = replay;
  const problem = findDiscrepancy(game, replay);
  if (problem !== undefined) process.exitCode = EXIT.failed;
  if (json) sayJson({ ok: problem === undefined, problem, result });
  else if (problem === undefined)
    say(
      `${path} is true to the rules of ${game.title}, over ${plural(result.turns, 'turn')}. ${headline(game, result)}`,
    );
  else warn(`${path} does not verify: ${problem}.`);
}
