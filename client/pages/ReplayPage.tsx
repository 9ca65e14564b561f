import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Game } from '../../shared/game.ts';
import { findGame } from '../../shared/games/index.ts';
import { MAX_REPLAY_BYTES, type Replay, readReplay } from '../../shared/replay/file.ts';
import type { Notes } from '../../shared/replay/notes.ts';
import { findDiscrepancy } from '../../shared/replay/playback.ts';
import type { Viewer } from '../../shared/seats.ts';
import { get, request } from '../api.ts';
import { loadShow } from '../games/index.ts';
import { useChanges, useLoad } from '../hooks.ts';
import { Feed } from '../stage/Feed.tsx';
import { clamp } from '../stage/motion.ts';
import { NotesPanel } from '../stage/NotesPanel.tsx';
import { headline } from '../stage/Outcome.tsx';
import { Playhead } from '../stage/playhead.ts';
import { ReplayBar } from '../stage/ReplayBar.tsx';
import { ReplayReel } from '../stage/replay-reel.ts';
import type { Show } from '../stage/show.ts';
import { Theatre } from '../stage/Theatre.tsx';
import { ViewSwitch } from '../stage/ViewSwitch.tsx';
import { openedFiles } from './dropped.ts';
import { secretInAddress } from './invitations.ts';
import { Loading, Problem } from './Page.tsx';

interface Opened {
  readonly id: string;
  readonly game: Game;
  readonly show: Show;
  readonly replay: Replay;
  readonly fullView: ReplayReel;
  readonly notes?: Notes;
}

export function ReplayPage({ id }: { id: string }): JSX.Element {
  const { value, problem } = useLoad(() => open(id), [id]);
  if (problem) return <Problem title="This replay cannot be opened" text={problem} />;
  return value ? <ReplayTheatre key={value.id} {...value} /> : <Loading what="Opening the replay" />;
}

async function open(id: string): Promise<Opened> {
  const key = secretInAddress('key');
  const file = openedFiles.get(id);
  if (!file && id.startsWith('file-'))
    throw new Error('a file stays open only until the page is reloaded: drop it here again');
  const source = file?.slice(0, MAX_REPLAY_BYTES + 1) ?? (await request(`/matches/${id}/replay`));
  const replay = readReplay(new Uint8Array(await source.arrayBuffer()));
  const game = findGame(replay.game);
  const discrepancy = file && findDiscrepancy(game, replay);
  if (discrepancy) throw new Error(`it does not agree with the rules: ${discrepancy}`);
  const notes = file || key === undefined ? undefined : await get<Notes>(`/matches/${id}/notes`, key);
  const show = await loadShow(game.id);
  return { id, game, show, replay, notes, fullView: new ReplayReel(game, show, replay, 'all') };
}

function ReplayTheatre({ id, game, show, replay, fullView, notes }: Opened): JSX.Element {
  const { result } = replay;
  const query = useMemo(() => new URLSearchParams(location.search), []);
  const [viewer, setViewer] = useState<Viewer>('all');
  const scene = useMemo(() => show.createScene(), []);
  const reel = useMemo(() => (viewer === 'all' ? fullView : new ReplayReel(game, show, replay, viewer)), [viewer]);
  const playhead = useMemo(
    () => new Playhead(clamp(Math.floor(Number(query.get('turn'))) || 0, 0, reel.length - 1)),
    [],
  );
  useChanges(playhead);
  useEffect(() => () => playhead.jump(0), []);

  return (
    <Theatre
      {...{ game, show, scene, reel, playhead, notes }}
      sides={result.seats}
      badge="Replay"
      scale={Number(query.get('scale')) || undefined}
      footer={<ReplayBar game={game} playhead={playhead} scores={fullView.scores} autoplay={!query.has('turn')} />}
    >
      <ViewSwitch game={game} viewer={viewer} onChange={setViewer} />
      {playhead.index === reel.length - 1 && (
        <p class="aside-note final" role="status">
          {headline(game, result)}: {result.reason}.
        </p>
      )}
      <show.Panel picture={reel.picture(playhead.index)} viewer={viewer} scene={scene} />
      {notes && <NotesPanel game={game} notes={notes} reel={reel} index={playhead.index} />}
      <Feed game={game} entries={reel.feed} upTo={playhead.index} onPick={(index) => playhead.jump(index)} />
      <p class="small-print muted">
        Map {result.map}, seed {result.seed}.{' '}
        {!openedFiles.has(id) && (
          <a href={`/api/matches/${id}/replay`} download>
            Download
          </a>
        )}
      </p>
    </Theatre>
  );
}
