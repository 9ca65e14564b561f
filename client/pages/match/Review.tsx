import './review.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { plural } from '../../../shared/base/text.ts';
import type { TurningPoint } from '../../../shared/game/turning-points.ts';
import { useLoad } from '../../base/hooks.ts';
import { Pending } from '../../ui/Panel.tsx';
import { percent } from '../../viewer/ChanceBar.tsx';
import { decidingMoments, ledSince } from '../../viewer/deciding-moments.ts';
import { ScoreGraph } from '../../viewer/ScoreGraph.tsx';
import type { LoggedEvent } from '../../viewer/timeline.ts';
import { openRecording, type Recording } from './recording.ts';

interface Props {
  readonly id: string;
  readonly seat?: number;
  addressOf(turn: number): string;
}

/** How a finished match went. It is told from the replay, since a player has not seen all of it. */
export function Review({ id, ...rest }: Props): JSX.Element {
  const { value, problem } = useLoad(() => openRecording(id), [id]);
  return <div class="review">{value ? <Account recording={value} {...rest} /> : <Pending problem={problem} />}</div>;
}

function Account({ recording, seat, addressOf }: Omit<Props, 'id'> & { recording: Recording }): JSX.Element | null {
  const { game, ui, result, scores, story, timelineFor } = recording;
  const timeline = timelineFor('all');
  const last = scores.length - 1;
  const points = useMemo(() => decidingMoments(story?.history(last).map(({ chances }) => chances) ?? []), [story]);
  if (!result || last === 0) return null;
  const { winner } = result;
  // A score that moves only at the end, as in Tanks, says nothing of how the game went.
  const isFlat = scores.slice(0, last).every((all) => all.join() === scores[0].join());
  const unit = isFlat ? ui.presentation?.measure?.unit : undefined;
  const since = winner === null || result.seats.length === 1 || isFlat ? undefined : ledSince(scores, winner);
  const nameOf = (who: number): string => (who === seat ? 'You' : game.sides[who].name);
  const ownerOf = (who: number): string => (who === seat ? 'Your' : `${game.sides[who].name}’s`);
  return (
    <>
      <figure>
        <div class="plot">
          <ScoreGraph game={game} scores={(unit && story?.measures) || scores} />
          {points.map(({ index }, at) => (
            <span key={index} class="mark" style={{ left: `${(100 * index) / last}%` }} aria-hidden="true">
              <b>{at + 1}</b>
            </span>
          ))}
        </div>
        <figcaption class="muted">
          {unit ? `Each side’s ${unit}` : 'The score'} over {plural(last, 'turn')}.{' '}
          {winner !== null && since !== undefined && `${nameOf(winner)} ${describeLead(since, last)}.`}
        </figcaption>
      </figure>
      {points.length > 0 && (
        <ol aria-label="Turning points">
          {points.map((point, at) => (
            <li key={point.index} style={{ '--side': game.sides[point.seat].colour }}>
              <a href={addressOf(point.index)}>
                <b aria-hidden="true">{at + 1}</b>
                <span>
                  <strong>Turn {point.index}</strong>{' '}
                  {eventAt(timeline.events, point)?.text ?? (point.index === last && 'The game ends')}
                  <small class="muted">
                    {ownerOf(point.seat)} chance rose from {percent(point.before)} to {percent(point.after)}
                  </small>
                </span>
              </a>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

function describeLead(since: number, last: number): string {
  if (since === last) return 'took the lead in the last one';
  return since <= 1 ? 'led all the way' : `led from turn ${since} on`;
}

/** The latest highlight on the way to the moment, or else what the seat did in it. */
function eventAt(events: readonly LoggedEvent[], { seat, from, index }: TurningPoint): LoggedEvent | undefined {
  const then = events.filter((event) => event.index === index && event.kind !== 'alert');
  const highlight = events.findLast((one) => one.kind === 'highlight' && one.index > from && one.index <= index);
  return highlight ?? then.find((event) => event.seat === seat) ?? then[0];
}
