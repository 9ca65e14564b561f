import type { Game, Sight } from '../../../shared/game/contract.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import { gameKey } from '../../../shared/game/setup.ts';
import { MAX_REPLAY_BYTES, type Replay } from '../../../shared/replay/file.ts';
import { parseAnyReplay } from '../../../shared/replay/foreign.ts';
import type { Notes } from '../../../shared/replay/notes.ts';
import { findDiscrepancy, Playback } from '../../../shared/replay/playback.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import { api, download, Refused } from '../../base/api.ts';
import { type LoadedGame, loadGame } from '../../games/index.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { ReplayTimeline } from '../../viewer/replay-timeline.ts';
import { Story } from '../../viewer/story.ts';
import { LiveTimeline, type Timeline } from '../../viewer/timeline.ts';
import { secretInAddress } from '../site/match-links.ts';
import { openedFiles } from './dropped.ts';

export interface Recording {
  readonly id: string;
  readonly game: Game;
  readonly ui: GameUi;
  readonly scores: readonly (readonly number[])[];
  readonly story: Story | undefined;
  /** Absent from an original contest's file, which also has only the full view. */
  readonly result?: MatchResult;
  readonly notes?: Notes;
  timelineFor(viewer: Viewer): Timeline;
}

/** Opens the server's replay with this id, or the file that was given it. */
export async function openRecording(id: string): Promise<Recording> {
  const file = openedFiles.get(id);
  if (!file && id.startsWith('file-'))
    throw new Error('a file stays open only until the page is reloaded: drop it here again');
  const source = file?.slice(0, MAX_REPLAY_BYTES + 1) ?? (await download('GET /matches/:match/replay', { match: id }));
  const replay = parseAnyReplay(new Uint8Array(await source.arrayBuffer()));
  if ('sights' in replay) return fromSights(id, replay.game, replay.sights);

  const { game, ui } = await gameFor(replay);
  Playback.open(game, replay);
  const discrepancy = (file || game.version !== replay.gameVersion) && findDiscrepancy(game, replay);
  if (discrepancy) throw new Error(`it does not agree with the rules: ${discrepancy}`);
  const key = secretInAddress('key');
  const notes = file || key === undefined ? undefined : await notesOf(id, key);
  const fullView = new ReplayTimeline(game, ui, replay, 'all');
  const timelineFor = (viewer: Viewer): Timeline =>
    viewer === 'all' ? fullView : new ReplayTimeline(game, ui, replay, viewer);
  return { id, game, ui, notes, result: replay.result, scores: fullView.scores, story: fullView.story, timelineFor };
}

/** A server that never had the replay's version of a game may have another, which will do if it plays the same. */
async function gameFor(replay: Replay): Promise<LoadedGame> {
  try {
    return await loadGame(gameKey(replay));
  } catch (error) {
    if (error instanceof Refused && error.status === 404 && replay.gameVersion) return loadGame(replay.game);
    throw error;
  }
}

async function fromSights(id: string, game: Game, sights: readonly Sight[]): Promise<Recording> {
  const { ui } = await loadGame(game.id);
  const timeline = new LiveTimeline(game, ui, 'all', sights.length);
  const story = new Story(game, ui.presentation);
  for (const sight of sights) {
    timeline.add(sight);
    story.add(sight);
  }
  return { id, game, ui, story, scores: sights.map(({ scores }) => scores), timelineFor: () => timeline };
}

/** A server forgets a websocket bot's log in time, and the replay is still worth seeing. */
function notesOf(match: string, key: string): Promise<Notes | undefined> {
  return api('GET /matches/:match/notes', { match, key }).catch((error: unknown) => {
    if (error instanceof Refused && error.status === 403) return undefined;
    throw error;
  });
}
