import './cheer-bar.css';
import type { JSX } from 'preact';
import { REACTIONS, type Reaction } from '../../../shared/broadcast/cheers.ts';
import type { ShownSeries } from '../../../shared/broadcast/overlay.ts';
import { useChanges } from '../../base/hooks.ts';
import type { Cheering } from './cheering.ts';
import { ReactionIcon } from './ReactionIcon.tsx';

const LABELS: Readonly<Record<Reaction, string>> = {
  love: 'Love it',
  fire: 'On fire',
  wow: 'Wow',
  laugh: 'Funny',
  sad: 'Oh no',
};

interface Props {
  readonly cheering: Cheering;
  /** The one on air, if there is one. */
  readonly series: ShownSeries | undefined;
  readonly isDecided: boolean;
  /** Without them it only shows what others have sent. */
  readonly hasControls: boolean;
}

/** The audience's picks for the winner, and its reactions. */
export function CheerBar({ cheering, series, isDecided, hasControls }: Props): JSX.Element {
  useChanges(cheering);
  const picks = series ? cheering.picksFor(series.id) : [];
  const total = picks.reduce((sum, count) => sum + count, 0);
  const own = cheering.ownPick?.series === series?.id ? cheering.ownPick?.side : undefined;
  return (
    <section class="cheer-bar" aria-label="Audience">
      {series && series.names.length > 1 && (hasControls || total > 0) && (
        <div class="picks">
          <span class="muted">{hasControls && !isDecided ? 'Who will win?' : 'The audience picked'}</span>
          {series.names.map((name, side) => (
            <button
              key={side}
              type="button"
              aria-pressed={own === side}
              disabled={isDecided || !hasControls}
              onClick={() => cheering.pick({ series: series.id, side })}
            >
              <span>{name}</span> {total > 0 && <b>{Math.round((100 * (picks[side] ?? 0)) / total)}%</b>}
            </button>
          ))}
        </div>
      )}
      <div class="reactions">
        {REACTIONS.map((reaction) => {
          const label = LABELS[reaction];
          return (
            <span key={reaction}>
              {hasControls && (
                <button type="button" aria-label={label} title={label} onClick={() => cheering.react(reaction)}>
                  <ReactionIcon reaction={reaction} />
                </button>
              )}
              {cheering.bursts
                .filter((burst) => burst.reaction === reaction)
                .map(({ id, count }) => (
                  <i key={id} aria-hidden="true">
                    <ReactionIcon reaction={reaction} />
                    {count > 1 && <small>{count.toLocaleString()}</small>}
                  </i>
                ))}
            </span>
          );
        })}
      </div>
    </section>
  );
}
