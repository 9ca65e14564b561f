import './table.css';
import type { JSX } from 'preact';
import { rearranged } from '../../../shared/formats/series.ts';
import { SEATS } from '../../../shared/game/seats.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Pending, Scroller } from '../../ui/Panel.tsx';
import { REFRESH_MS } from './polling.tsx';

export function CrossTable({ contest, stage }: { contest: string; stage: string }): JSX.Element {
  const { value, problem } = useLoad(
    () => api('GET /contests/:contest/stages/:stage/cross', { contest, stage }),
    [contest, stage],
    2 * REFRESH_MS,
  );
  if (!value) return <Pending problem={problem} />;
  const { teams, series } = value;
  if (teams.length === 0) return <p class="empty">No team has a bot in this stage yet.</p>;
  const cells = teams.map(() => teams.map((): JSX.Element[] => []));
  for (const { id, sides, winner, gamesWon } of series) {
    for (const side of SEATS) {
      const [row, column] = rearranged(side, sides);
      const outcome = winner === null ? 'drew' : winner === side ? 'won' : 'lost';
      const score = rearranged(side, gamesWon).join('–');
      cells[row][column].push(
        <a
          key={id}
          class={`chip ${outcome}`}
          href={`/series/${id}/watch`}
          title={`${teams[row].name} ${outcome} against ${teams[column].name}`}
        >
          {score}
        </a>,
      );
    }
  }
  return (
    <Scroller label="Cross table">
      <table class="table cross">
        <thead>
          <tr>
            <th scope="col" class="name">
              Team
            </th>
            {teams.map(({ id, name }, at) => (
              <th key={id} scope="col" title={name}>
                {at + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {teams.map(({ id, name }, row) => (
            <tr key={id}>
              <th scope="row" class="name">
                <span class="muted">{row + 1}</span> <a href={`/teams/${id}`}>{name}</a>
              </th>
              {teams.map((other, column) => (
                <td key={other.id} class={row === column ? 'self' : undefined}>
                  {cells[row][column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
