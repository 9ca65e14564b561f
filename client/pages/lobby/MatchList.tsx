import type { JSX } from 'preact';
import type { GameSummary, MatchSummary } from '../../../shared/api/matches.ts';
import { MatchRow } from '../site/MatchRow.tsx';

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
