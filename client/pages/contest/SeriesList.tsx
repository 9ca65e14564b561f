import './series.css';
import type { JSX } from 'preact';
import { api } from '../../base/api.ts';
import { timeAgo } from '../../base/words.ts';
import { Pending } from '../../ui/Panel.tsx';
import { usePages } from './polling.tsx';
import { describeStatus, figureOf, listedSides, outcomeFor, scoresOf } from './series-words.ts';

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
          const { id, teams, versions, winner, games, status, stage, label, at } = series;
          const own = teams.findIndex((other) => other.id === team);
          return (
            <li key={id} class={status === 'void' || status === 'replaced' ? 'card gone' : 'card'}>
              <div class="pairing">
                {listedSides(series).map((side) => (
                  <span key={side} class={winner === side ? 'through' : undefined}>
                    <a href={`/teams/${teams[side].id}`}>{teams[side].name}</a>
                    <small class="muted">v{versions[side]}</small>
                    <b>{figureOf(series, side)}</b>
                  </span>
                ))}
              </div>
              <div class="row replays">
                {games.map((game, number) => (
                  <a
                    key={game.id}
                    class={own < 0 ? 'chip' : `chip ${outcomeFor(series, game, own)}`}
                    href={`/replays/${game.id}?series=${id}`}
                    title={`Watch game ${number + 1}, on ${game.result.map}`}
                  >
                    ▶ {scoresOf(series, game)}
                  </a>
                ))}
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
