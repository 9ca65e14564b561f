import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Game, Outcome } from '../../../shared/game/contract.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import { useChanges } from '../../base/hooks.ts';
import { botLabel, scoreLabel } from '../../base/words.ts';
import type { LoadedGame } from '../../games/index.ts';
import { Playhead } from '../../viewer/playhead.ts';
import { ReplayBar } from '../../viewer/ReplayBar.tsx';
import { ReplayTimeline } from '../../viewer/replay-timeline.ts';
import { ScoreBar } from '../../viewer/ScoreBar.tsx';
import { Viewport } from '../../viewer/Viewport.tsx';
import { ViewSwitch } from '../../viewer/ViewSwitch.tsx';
import { LineLink, TrialLog } from './TrialLog.tsx';
import { notesOf, scriptOf } from './trial-replay.ts';
import type { TrialRecord } from './trial-run.ts';
import type { SourceLine } from './worker/messages.ts';

interface Props extends LoadedGame {
  readonly record: TrialRecord;
  onPick(at: SourceLine): void;
}

/** A run's result, field and log. It takes one record for life. */
export function TrialView({ game, ui, record, onPick }: Props): JSX.Element {
  const { trial, times, failure } = record;
  const [viewer, setViewer] = useState<Viewer>('all');
  const scene = useMemo(() => ui.createScene(), []);
  const notes = useMemo(() => notesOf(game, record), []);
  const full = useMemo(() => new ReplayTimeline(game, ui, scriptOf(game, record), 'all'), []);
  const timeline = useMemo(
    () => (viewer === 'all' ? full : new ReplayTimeline(game, ui, scriptOf(game, record), viewer)),
    [viewer],
  );
  const playhead = useMemo(() => new Playhead(failure ? full.length - 1 : 0), []);
  useChanges(playhead);
  useEffect(() => () => playhead.jump(0), []);
  const { sight } = timeline.snapshot(playhead.index);
  const { width, height } = scene.measure(sight, viewer);
  const rival = `builtin:${trial.rival}`;
  const sides = notes.map((_, seat) => ({ name: seat === trial.seat ? 'Your bot' : rival, verdict: 'ok' as const }));

  return (
    <>
      {failure ? (
        <p class="card verdict problem" role="alert">
          <span>
            Turn {failure.turn}: {failure.text}
          </span>
          {failure.at && <LineLink at={failure.at} onPick={onPick} />}
        </p>
      ) : (
        <p class="card verdict" role="status">
          {record.outcome
            ? `${resultInWords(record.outcome, trial.seat, botLabel(rival))} ${timeInWords(game, times)}`
            : `${ui.presentation?.goal ?? game.tagline} Press Run to see the kit play, and then make it better.`}
        </p>
      )}
      <ScoreBar {...{ game, sides, sight }} mode="replay" scores={full.scores[playhead.index]} />
      <div class="viewport" style={{ '--field-shape': width / height }}>
        <Viewport {...{ game, scene, timeline, playhead, notes }} />
      </div>
      {full.length > 1 && (
        <ReplayBar game={game} playhead={playhead} scores={full.scores} autoplay={!failure} linkless />
      )}
      {full.length > 1 && !game.hidesNothing && (
        <ViewSwitch game={game} seats={sides.length} viewer={viewer} onChange={setViewer} />
      )}
      <TrialLog record={record} timeline={full} index={playhead.index} onPick={onPick} />
    </>
  );
}

function resultInWords({ winner, scores, reason }: Outcome, seat: number, rival: string): string {
  if (scores.length === 1) return `Your bot scored ${scoreLabel(scores[0])}.`;
  const result = winner === null ? 'drew with' : winner === seat ? 'beat' : 'lost to';
  const ownFirst = [scores[seat], ...scores.toSpliced(seat, 1)].map(scoreLabel);
  return `Your bot ${result} the ${rival}, ${ownFirst.join(' – ')}: ${reason}.`;
}

function timeInWords({ clock }: Game, times: readonly number[]): string {
  const slowest = times.slice(1).reduce((most, ms) => Math.max(most, ms), 0);
  return `After its first move, its slowest took ${Math.ceil(slowest)} ms. A contest allows ${clock.moveMs} ms.`;
}
