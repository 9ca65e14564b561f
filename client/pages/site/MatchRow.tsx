import './match-row.css';
import type { ComponentChildren, JSX } from 'preact';
import type { GameSummary, MatchSummary } from '../../../shared/api/matches.ts';
import { botLabel, scoreLabel, timeAgo } from '../../base/words.ts';

interface Props {
  readonly match: MatchSummary;
  readonly game?: GameSummary;
  /** Where it leads, if not to the match or its replay. */
  readonly href?: string;
  /** A remark under the sides. */
  readonly children?: ComponentChildren;
}

export function MatchRow({ match, game, href, children }: Props): JSX.Element {
  const { id, status, names, turn, result, createdAt } = match;
  return (
    <a class="card match-row" href={href ?? (result ? `/replays/${id}` : `/matches/${id}`)}>
      <span class="sides">
        {names.map((name, seat) => (
          <span key={seat} class={result?.winner === seat ? 'won' : ''} style={{ '--side': game?.sides[seat]?.colour }}>
            <span>{botLabel(name)}</span>
            {result?.winner === seat && names.length > 1 && <small>won</small>}
            <b>{scoreLabel(result?.seats[seat].score)}</b>
          </span>
        ))}
      </span>
      <span class="about muted">
        <span>{game?.title}</span>
        {status === 'running' && <span class="live">Turn {turn}</span>}
        {status === 'waiting' && <span>Waiting for players</span>}
        {status === 'finished' && <span>{timeAgo(createdAt)}</span>}
      </span>
      {children && <small class="remark muted">{children}</small>}
    </a>
  );
}
