import type { JSX } from 'preact';
import type { GameSummary } from '../../../shared/api/matches.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { OnlineBots } from '../bots/OnlineBots.tsx';

const MOST_SHOWN = 8;

/** The small servers of `play` and `view` have no online bots, so there it shows nothing. */
export function OnlineSection({ games }: { games: readonly GameSummary[] }): JSX.Element | null {
  const bots = useLoad(() => api('GET /bots'), [], 3000).value;
  if (!bots) return null;
  return (
    <section class="card stack" aria-label="Online bots">
      <div class="heading">
        <h2>Online bots</h2>
        <a href="/bots">Leaderboards, and how to connect yours</a>
      </div>
      <OnlineBots bots={bots} games={games} most={MOST_SHOWN} />
    </section>
  );
}
