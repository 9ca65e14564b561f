import './on-air.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { GameSlide } from '../../../shared/broadcast/overlay.ts';
import { useChanges } from '../../base/hooks.ts';
import { ChanceBar } from '../../viewer/ChanceBar.tsx';
import { SoundButton } from '../../viewer/SoundButton.tsx';
import { Viewport } from '../../viewer/Viewport.tsx';
import { ClipCaption } from './ClipCaption.tsx';
import { FieldLegend } from './FieldLegend.tsx';
import { GameResult } from './GameResult.tsx';
import { OnAirScore } from './OnAirScore.tsx';
import { useOnAirSounds } from './on-air-sounds.ts';
import { Rewinder } from './Rewinder.tsx';
import type { Receiver } from './receiver.ts';
import { StoryPanel } from './StoryPanel.tsx';
import type { Segment } from './segment.ts';
import { clipsOf, useSlowMotion } from './slow-motion.ts';
import { Troubles } from './Troubles.tsx';

export { Reel } from './Reel.tsx';

/** The result is up for this long, then the clips, and then the result again. */
const RESULT_MS = 4000;
const CLIPS = 3;

interface Props {
  readonly receiver: Receiver;
  readonly segment: Segment;
  readonly slide: GameSlide;
  readonly hasControls: boolean;
}

export function OnAir({ receiver, segment, slide, hasControls }: Props): JSX.Element {
  const { lineup, timeline } = segment;
  const { game, ui, contenders } = lineup;
  const { series, number, notice, troubles = [] } = slide;
  const scene = useMemo(() => ui.createScene(), [series.id, number]);
  const [follows, setFollows] = useState(true);
  useChanges(segment.playhead);
  const reached = segment.playhead.index;
  const { turn } = timeline.snapshot(reached).sight;
  const { story } = timeline;
  const moments = useMemo(() => story?.keyMoments(reached, timeline.events) ?? [], [story, reached]);

  const isOver = slide.result !== undefined && receiver.isLive;
  const hasEnded = isOver && reached === timeline.length - 1;
  const clips = useMemo(() => (hasEnded ? clipsOf(game, timeline, moments, CLIPS) : []), [hasEnded, timeline]);
  const slowMotion = useSlowMotion(clips, { waitMs: RESULT_MS });
  const playhead = slowMotion?.playhead ?? segment.playhead;
  const snapshot = timeline.snapshot(playhead.index);
  const chances = contenders.length > 1 ? story?.history(playhead.index).at(-1)?.chances : undefined;
  useOnAirSounds(slide, moments, turn);

  return (
    <main class="on-air-game">
      <div class="scores">
        <OnAirScore lineup={lineup} sight={snapshot.sight} />
        {chances && <ChanceBar contenders={contenders} chances={chances} />}
      </div>
      <div class="viewport">
        <Viewport {...{ game, scene, timeline, playhead, follows }} onSteer={() => setFollows(!hasControls)} />
        {!isOver && <Troubles troubles={troubles} lineup={lineup} turn={turn} />}
        {slowMotion && <ClipCaption title="Slow motion" clip={slowMotion.clip} lineup={lineup} />}
        {isOver && !slowMotion && <GameResult slide={slide} />}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls, so the keyboard must reach it */}
      <section class="side-panels" aria-label="The story so far" tabIndex={0}>
        <div class="side-panel story-panel">
          {notice !== undefined && <p class="notice-line">The broadcast was interrupted. This game has {notice}.</p>}
          <StoryPanel {...{ segment, slide, moments }} sight={snapshot.sight} />
        </div>
        <div class="side-panel field-panel">
          <FieldLegend lineup={lineup} />
          <div class="game-panel">
            <ui.Panel snapshot={snapshot} viewer={timeline.viewer} scene={scene} />
          </div>
        </div>
      </section>
      {hasControls && (
        <div class="rewinder">
          <Rewinder receiver={receiver} turn={turn} latest={turn + timeline.length - 1 - reached} />
          {!follows && (
            <button type="button" onClick={() => setFollows(true)}>
              Follow the action
            </button>
          )}
          <SoundButton />
        </div>
      )}
    </main>
  );
}
