import type { JSX } from 'preact';
import type { GameSummary, MatchSummary } from '../../../shared/api/matches.ts';
import { heldSeats } from '../site/held-seats.ts';
import { MatchRow } from '../site/MatchRow.tsx';
import { seatAddress } from '../site/match-links.ts';

interface Props {
  readonly matches: readonly MatchSummary[];
  readonly games: readonly GameSummary[];
}

/** The way back to the seats that this browser holds. */
export function YourMatches({ matches, games }: Props): JSX.Element | null {
  const rows = heldSeats().flatMap((seat) => {
    const match = matches.find(({ id, status }) => id === seat.id && status !== 'finished');
    return match ? [{ seat, match }] : [];
  });
  return rows.length === 0 ? null : (
    <section class="stack" aria-label="Your games in progress">
      <h2>{rows.length === 1 ? 'Your game in progress' : 'Your games in progress'}</h2>
      {rows.map(({ seat, match }) => (
        <MatchRow
          key={seat.token}
          match={match}
          game={games.find(({ id }) => id === match.game)}
          href={seatAddress(seat)}
        >
          Return to your seat
        </MatchRow>
      ))}
    </section>
  );
}
