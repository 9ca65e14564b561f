import './contest.css';
import type { JSX } from 'preact';
import type { GameSummary } from '../../shared/api.ts';
import type { ContestSummary } from '../../shared/contest/views.ts';
import { plural } from '../../shared/text.ts';
import { useSession } from '../account/session.ts';
import { get } from '../api.ts';
import { useLoad } from '../hooks.ts';

export function ContestList({ games }: { games: readonly GameSummary[] }): JSX.Element | null {
  const organiser = useSession().person?.organiser;
  const contests = useLoad(() => get<ContestSummary[]>('/contests'), [], 10_000).value ?? [];
  if (contests.length === 0 && !organiser) return null;
  return (
    <section class="stack" aria-label="Contests">
      <header class="heading">
        <h2>Contests</h2>
        {organiser && (
          <a class="button" href="/organise">
            New contest
          </a>
        )}
      </header>
      <div class="games">
        {contests.map(({ id, title, game, teams, champion, onAir }) => (
          <a key={id} class="card contest-card" href={`/contests/${id}`}>
            <h3>{title}</h3>
            <span class="muted">
              {games.find((known) => known.id === game)?.title} · {plural(teams, 'team')}
            </span>
            {champion ? <span class="gold">Won by {champion.name}</span> : onAir && <span class="live">On air</span>}
          </a>
        ))}
      </div>
    </section>
  );
}
