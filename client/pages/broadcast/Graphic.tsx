import './graphic.css';
import type { JSX } from 'preact';
import { gameCaption } from '../../../shared/broadcast/captions.ts';
import type { GRAPHICS } from '../../../shared/broadcast/graphics.ts';
import type { GameSlide, Overlay } from '../../../shared/broadcast/overlay.ts';
import { useChanges } from '../../base/hooks.ts';
import { BracketOrTable } from './BetweenGames.tsx';
import { coloursOf, Sponsors } from './Branding.tsx';
import { Notices } from './Notices.tsx';
import { OnAirScore } from './OnAirScore.tsx';
import type { Segment } from './segment.ts';

interface Props {
  readonly kind: (typeof GRAPHICS)[number];
  readonly overlay: Overlay | undefined;
  readonly segment: Segment | undefined;
}

/** One part of a broadcast on a transparent page, for streaming software. It is blank when it has nothing to show. */
export function Graphic({ kind, overlay, segment }: Props): JSX.Element {
  const slide = overlay?.slide;
  const standings = slide && 'standings' in slide ? slide.standings : overlay?.standings;
  return (
    <main class={`broadcast overlay-layout graphic ${kind}-graphic`} style={coloursOf(overlay?.brand)}>
      {overlay && slide?.kind !== 'off' && (
        <>
          {kind === 'score' && slide?.kind === 'game' && segment && <Score slide={slide} segment={segment} />}
          {kind === 'bracket' && standings && <BracketOrTable standings={standings} />}
          {kind === 'caption' && <Notices overlay={overlay} />}
          {kind === 'sponsors' && <Sponsors brand={overlay.brand} />}
        </>
      )}
    </main>
  );
}

function Score({
  slide,
  segment: { lineup, timeline, playhead },
}: {
  slide: GameSlide;
  segment: Segment;
}): JSX.Element {
  useChanges(playhead);
  const { label, gamesWon, length } = slide.series;
  const standing = gamesWon.length === 2 && length !== 'One game' && gamesWon.join('–');
  return (
    <>
      <OnAirScore lineup={lineup} sight={timeline.snapshot(playhead.index).sight} />
      <p class="series-line">{[label, gameCaption(slide), standing].filter(Boolean).join(' · ')}</p>
    </>
  );
}
