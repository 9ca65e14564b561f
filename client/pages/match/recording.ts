import type { Game, Sight } from '../../../shared/game/contract.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import { MAX_REPLAY_BYTES } from '../../../shared/replay/file.ts';
import { readAnyReplay } from '../../../shared/replay/foreign.ts';
import type { Notes } from '../../../shared/replay/notes.ts';
import { findDiscrepancy } from '../../../shared/replay/playback.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import { get, request } from '../../base/api.ts';
import { loadShow } from '../../games/index.ts';
import type { Show } from '../../viewer/game-ui.ts';
import { ReplayReel } from '../../viewer/replay-timeline.ts';
import { LiveReel, type Reel } from '../../viewer/timeline.ts';
import { secretInAddress } from '../site/match-links.ts';
import { openedFiles } from './dropped.ts';

export interface Recording {
  readonly id: string;
  readonly game: Game;
  readonly show: Show;
  readonly scores: readonly (readonly number[])[];
  /** Absent from an original contest's file, which also has only the full view. */
  readonly result?: MatchResult;
  readonly notes?: Notes;
  reelFor(viewer: Viewer): Reel;
}

/** Opens the server's replay with this id, or the file that was given it. */
export async function openRecording(id: string): Promise<Recording> {
  const file = openedFiles.get(id);
  if (!file && id.startsWith('file-'))
    throw new Error('a file stays open only until the page is reloaded: drop it here again');
  const source = file?.slice(0, MAX_REPLAY_BYTES + 1) ?? (await request(`/matches/${id}/replay`));
  const read = readAnyReplay(new Uint8Array(await source.arrayBuffer()));
  if ('sights' in read) return fromSights(id, read.game, read.sights);

  const { game, replay } = read;
  const discrepancy = file && findDiscrepancy(game, replay);
  if (discrepancy) throw new Error(`it does not agree with the rules: ${discrepancy}`);
  const key = secretInAddress('key');
  const notes = file || key === undefined ? undefined : await get<Notes>(`/matches/${id}/notes`, key);
  const show = await loadShow(game.id);
  const fullView = new ReplayReel(game, show, replay, 'all');
  const reelFor = (viewer: Viewer): Reel => (viewer === 'all' ? fullView : new ReplayReel(game, show, replay, viewer));
  return { id, game, show, notes, result: replay.result, scores: fullView.scores, reelFor };
}

async function fromSights(id: string, game: Game, sights: readonly Sight[]): Promise<Recording> {
  const show = await loadShow(game.id);
  const reel = new LiveReel(game, show, 'all', sights.length);
  for (const sight of sights) reel.add(sight);
  return { id, game, show, scores: sights.map(({ scores }) => scores), reelFor: () => reel };
}
