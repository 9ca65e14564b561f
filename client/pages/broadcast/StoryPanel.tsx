import type { JSX } from 'preact';
import { gameCaption } from '../../../shared/broadcast/captions.ts';
import type { GameSlide } from '../../../shared/broadcast/overlay.ts';
import type { Sight } from '../../../shared/game/contract.ts';
import { biggestTurningPoints } from '../../../shared/game/turning-points.ts';
import { ChanceGraph } from '../../viewer/ChanceGraph.tsx';
import { KeyMoments } from '../../viewer/KeyMoments.tsx';
import type { KeyMoment } from '../../viewer/story.ts';
import type { Segment } from './segment.ts';

const MOMENTS_SHOWN = 3;
/** The graph spans at least this many turns, and grows with the game until it spans all of them. */
const FIRST_SPAN = 40;

interface Props {
  readonly segment: Segment;
  readonly slide: GameSlide;
  readonly moments: readonly KeyMoment[];
  /** The one in the picture. */
  readonly sight: Sight;
}

/** The series' score, and how this game has gone. */
export function StoryPanel({ segment, slide, moments, sight }: Props): JSX.Element {
  const { lineup, timeline, playhead } = segment;
  const { game, contenders, rename } = lineup;
  const { series } = slide;
  const history = contenders.length > 1 ? timeline.story?.history(playhead.index) : undefined;
  const reached = history?.at(-1)?.turn ?? 0;
  const span = Math.min(Math.max(FIRST_SPAN, 1.25 * reached), game.lastTurn?.(sight) ?? Number.POSITIVE_INFINITY);
  // The latest is always there, so that the ticker says what has just happened.
  const shown = [...biggestTurningPoints(moments.slice(0, -1), MOMENTS_SHOWN - 1), ...moments.slice(-1)];
  return (
    <>
      <section class="series-score" aria-label="Series">
        <small class="muted">
          {gameCaption(slide)}
          {series.names.length > 2 && ' · Points'}
        </small>
        {(series.points ?? series.gamesWon).map((figure, side) => (
          <p key={side} style={{ '--side': contenders[side].colour }}>
            <span>{series.names[side]}</span>
            <b>{figure}</b>
          </p>
        ))}
      </section>
      {history ? (
        <>
          <figure class="chances-so-far">
            <figcaption class="muted">Chance to win, turn by turn</figcaption>
            <ChanceGraph {...{ contenders, history }} lastTurn={Math.max(span, reached)} turn={sight.turn} />
          </figure>
          <KeyMoments {...{ contenders, rename }} moments={shown} />
        </>
      ) : (
        <Highlights segment={segment} />
      )}
    </>
  );
}

/** Without chances to choose by, the ticker has the latest highlights. */
function Highlights({ segment: { lineup, timeline, playhead } }: { segment: Segment }): JSX.Element {
  const highlights = timeline.events.filter(({ kind, index }) => kind === 'highlight' && index <= playhead.index);
  return (
    <ol class="key-moments" aria-label="Key moments">
      {highlights
        .slice(-MOMENTS_SHOWN)
        .reverse()
        .map(({ index, turn, seat, text }) => (
          <li
            key={`${index} ${seat} ${text}`}
            class="key-moment"
            style={{ '--side': seat === null ? 'var(--line)' : lineup.game.sides[seat].colour }}
          >
            {lineup.rename(text)} <small>on turn {turn}</small>
          </li>
        ))}
    </ol>
  );
}
