import type { JSX } from 'preact';
import type { GameSummary, MatchSummary } from '../../../shared/api/matches.ts';
import { botLabel, scoreLabel, timeAgo } from '../../base/words.ts';

interface Props {
  readonly matches: readonly MatchSummary[];
  readonly games: readonly GameSummary[];
}

const MOST_SHOWN = 30;

export function MatchList({ matches, games }: Props): JSX.Element {
  const section = (title: string, shown: readonly MatchSummary[], empty: string): JSX.Element => (
    <section class="stack">
      <h2>{title}</h2>
      {shown.length === 0 && <p class="empty">{empty}</p>}
      {shown.slice(0, MOST_SHOWN).map((match) => (
        <MatchRow key={match.id} match={match} game={games.find(({ id }) => id === match.game)} />
      ))}
    </section>
  );
  return (
    <div class="columns">
      {section(
        'Live now',
        matches.filter(({ status }) => status !== 'finished'),
        'Nobody is playing. “Watch bots” starts an exhibition.',
      )}
      {section(
        'Finished',
        matches.filter(({ result }) => result !== null),
        'Replays will be listed here. You can also drop a replay file on any page.',
      )}
    </div>
  );
}

function MatchRow({ match, game }: { match: MatchSummary; game?: GameSummary }): JSX.Element {
  const { id, status, names, turn, result, createdAt } = match;
  return (
    <a class="card match-row" href={result ? `/replays/${id}` : `/matches/${id}`}>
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
    </a>
  );
}
