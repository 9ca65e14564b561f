import './contest.css';
import type { JSX } from 'preact';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';

/** Beside a contest game's replay: the other games of its series. */
export function SeriesLinks({ id, game }: { id: string; game: string }): JSX.Element | null {
  const series = useLoad(() => api('GET /series/:series', { series: id }), [id]).value;
  return series ? (
    <nav class="tabs" aria-label="Games of this match">
      <a href={`/series/${series.id}`}>Match</a>
      {series.games.map((other, number) => (
        <a
          key={other.id}
          href={`/replays/${other.id}?series=${series.id}`}
          aria-current={other.id === game ? 'page' : undefined}
        >
          Game {number + 1}
        </a>
      ))}
    </nav>
  ) : null;
}
