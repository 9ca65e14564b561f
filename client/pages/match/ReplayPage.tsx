import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Viewer } from '../../../shared/game/seats.ts';
import { useChanges, useLoad } from '../../base/hooks.ts';
import { botLabel } from '../../base/words.ts';
import { ClipButton } from '../../viewer/ClipButton.tsx';
import { EventLog } from '../../viewer/EventLog.tsx';
import { clamp } from '../../viewer/motion.ts';
import { NotesPanel } from '../../viewer/NotesPanel.tsx';
import { headline } from '../../viewer/Outcome.tsx';
import { Playhead } from '../../viewer/playhead.ts';
import { ReplayBar } from '../../viewer/ReplayBar.tsx';
import type { Competitor } from '../../viewer/ScoreBar.tsx';
import { ViewSwitch } from '../../viewer/ViewSwitch.tsx';
import { SeriesLinks } from '../contest/SeriesLinks.tsx';
import { Loading, Problem } from '../site/Page.tsx';
import { ChancePanel } from './ChancePanel.tsx';
import { openedFiles } from './dropped.ts';
import { MatchLayout } from './MatchLayout.tsx';
import { PlayFromHere } from './PlayFromHere.tsx';
import { openRecording, type Recording } from './recording.ts';

export function ReplayPage({ id }: { id: string }): JSX.Element {
  const { value, problem } = useLoad(() => openRecording(id), [id]);
  if (problem) return <Problem title="This replay cannot be opened" text={problem} />;
  return value ? <Replay key={value.id} {...value} /> : <Loading what="Opening the replay" />;
}

function Replay({ id, game, ui, result, scores, story, notes, timelineFor }: Recording): JSX.Element {
  const query = useMemo(() => new URLSearchParams(location.search), []);
  const series = query.get('series');
  const [viewer, setViewer] = useState<Viewer>('all');
  const scene = useMemo(() => ui.createScene(), []);
  const timeline = useMemo(() => timelineFor(viewer), [viewer]);
  const playhead = useMemo(
    () => new Playhead(clamp(Math.floor(Number(query.get('turn'))) || 0, 0, timeline.length - 1)),
    [],
  );
  useChanges(playhead);
  useEffect(() => () => playhead.jump(0), []);
  const sides: readonly Competitor[] = result?.seats ?? game.sides.map(({ name }) => ({ name, verdict: 'ok' }));
  const replayLast = async (seconds: number): Promise<() => void> => {
    const turnsPerSecond = 1000 / game.tickMs;
    const turns = Math.ceil(seconds * turnsPerSecond);
    const { index } = playhead;
    const start = Math.max(0, index - turns);
    playhead.jump(start);
    playhead.glide(Math.min(timeline.length - 1, start + turns), turnsPerSecond);
    return () => playhead.jump(index);
  };

  return (
    <MatchLayout
      {...{ game, ui, scene, timeline, playhead, notes }}
      sides={sides}
      mode="replay"
      scores={scores[playhead.index]}
      scale={Number(query.get('scale')) || undefined}
      underField={<ReplayBar game={game} playhead={playhead} scores={scores} autoplay={!query.has('turn')} />}
    >
      {series !== null && <SeriesLinks id={series} game={id} />}
      {result && !game.hidesNothing && (
        <ViewSwitch game={game} seats={result.seats.length} viewer={viewer} onChange={setViewer} />
      )}
      {result && !openedFiles.has(id) && <PlayFromHere {...{ id, game, result, playhead }} />}
      {result && playhead.index === timeline.length - 1 && (
        <p class="aside-note final" role="status">
          {headline(game, result)}: {result.reason}.
        </p>
      )}
      {story && sides.length > 1 && <ChancePanel {...{ game, story, sides, playhead }} timeline={timelineFor('all')} />}
      <ui.Panel snapshot={timeline.snapshot(playhead.index)} viewer={viewer} scene={scene} />
      {notes && <NotesPanel game={game} notes={notes} timeline={timeline} index={playhead.index} />}
      <EventLog game={game} entries={timeline.events} upTo={playhead.index} onPick={(index) => playhead.jump(index)} />
      <div class="row">
        <ClipButton title={sides.map(({ name }) => botLabel(name)).join(' v ')} replay={replayLast} />
      </div>
      <p class="small-print muted">
        {result ? `Map ${result.map}, seed ${result.seed}.` : 'Recorded by the original runner.'}{' '}
        {!openedFiles.has(id) && (
          <a href={`/api/matches/${id}/replay`} download>
            Download
          </a>
        )}
      </p>
    </MatchLayout>
  );
}
