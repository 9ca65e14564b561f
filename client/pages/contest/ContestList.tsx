import './contest.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GameSummary } from '../../../shared/api/matches.ts';
import { plural } from '../../../shared/base/text.ts';
import type { ContestSummary } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { useSession } from '../site/session.ts';

/** Old contests stay listed, and must not push the games off the page. */
const SHOWN_AT_FIRST = 3;

export function ContestList({ games }: { games: readonly GameSummary[] }): JSX.Element | null {
  const organiser = useSession().person?.organiser;
  const contests = useLoad(() => api('GET /contests'), [], 10_000).value ?? [];
  const [showsAll, setShowsAll] = useState(false);
  const shown = contests
    .toSorted((a, b) => urgencyOf(b) - urgencyOf(a))
    .slice(0, showsAll ? undefined : SHOWN_AT_FIRST);
  if (contests.length === 0 && !organiser) return null;
  return (
    <section class="stack" aria-label="Contests">
      <header class="heading">
        <h2>Contests</h2>
        <div class="row">
          {contests.length > SHOWN_AT_FIRST && (
            <button type="button" aria-pressed={showsAll} onClick={() => setShowsAll(!showsAll)}>
              Show all {contests.length}
            </button>
          )}
          {organiser && (
            <a class="button" href="/organise">
              New contest
            </a>
          )}
        </div>
      </header>
      <div class="games">
        {shown.map(({ id, title, game, teams, champion, onAir }) => (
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

function urgencyOf({ champion, onAir }: ContestSummary): number {
  return champion ? 0 : onAir ? 2 : 1;
}
