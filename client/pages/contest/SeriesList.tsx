import './series.css';
import type { JSX } from 'preact';
import type { GameSummary, SeriesSummary } from '../../../shared/contest/views.ts';
import { rearranged } from '../../../shared/formats/series.ts';
import { SEATS, type Seat } from '../../../shared/game/seats.ts';
import { api } from '../../base/api.ts';
import { timeAgo } from '../../base/words.ts';
import { Pending } from '../../ui/Panel.tsx';
import { usePages } from './polling.tsx';

export function describeStatus({ status, held, games }: SeriesSummary): string {
  if (status === 'pending') return held ? 'Kept for the broadcast' : games.length > 0 ? 'Being played' : 'In the queue';
  if (status === 'done') return games.length === 0 ? 'Walkover' : '';
  return status === 'void' ? 'Void' : 'No longer counts';
}

/** A game's scores by side, and how it went for one of them. */
export function gameFor(side: Seat, { first, result }: GameSummary): { score: string; outcome: string } {
  const outcome = result.winner === null ? 'drew' : result.winner === (side === first ? 0 : 1) ? 'won' : 'lost';
  return {
    score: rearranged(first, result.seats)
      .map(({ score }) => score)
      .join('–'),
    outcome,
  };
}

/** The series of a stage, or of a team. A team's games are coloured by how they went for it. */
export function SeriesList({ of }: { of: { contest: string; stage: string } | { team: string } }): JSX.Element {
  const team = 'team' in of ? of.team : undefined;
  const { value, problem, pager } = usePages(
    (query) =>
      'team' in of
        ? api('GET /teams/:team/series', { ...of, query })
        : api('GET /contests/:contest/stages/:stage/series', { ...of, query }),
    JSON.stringify(of),
  );
  if (!value) return <Pending problem={problem} />;
  if (value.rows.length === 0) return <p class="empty">No matches yet.</p>;
  return (
    <>
      <ul class="series-list">
        {value.rows.map((series) => {
          const { id, teams, versions, winner, gamesWon, games, status, stage, label, at } = series;
          const own = SEATS.find((side) => teams[side].id === team);
          return (
            <li key={id} class={status === 'void' || status === 'replaced' ? 'card gone' : 'card'}>
              <div class="pairing">
                {SEATS.map((side) => (
                  <span key={side} class={winner === side ? 'through' : undefined}>
                    <a href={`/teams/${teams[side].id}`}>{teams[side].name}</a>
                    <small class="muted">v{versions[side]}</small>
                    <b>{gamesWon?.[side]}</b>
                  </span>
                ))}
              </div>
              <div class="row replays">
                {games.map((game, number) => {
                  const { score, outcome } = gameFor(own ?? 0, game);
                  return (
                    <a
                      key={game.id}
                      class={own === undefined ? 'chip' : `chip ${outcome}`}
                      href={`/replays/${game.id}?series=${id}`}
                      title={`Watch game ${number + 1}, on ${game.result.map}`}
                    >
                      ▶ {score}
                    </a>
                  );
                })}
              </div>
              <a class="about muted" href={`/series/${id}`}>
                <span>{stage === null ? 'Scrimmage' : label}</span>
                <span>{describeStatus(series) || timeAgo(at)}</span>
              </a>
            </li>
          );
        })}
      </ul>
      {pager}
    </>
  );
}
