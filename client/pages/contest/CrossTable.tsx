import './table.css';
import type { JSX } from 'preact';
import type { CrossTable as Results } from '../../../shared/contest/views.ts';
import { OUTCOMES, outcomeOf, ranksIn } from '../../../shared/formats/format.ts';
import { inSeatOrder } from '../../../shared/formats/series.ts';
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
  const cells = series.some(({ sides }) => sides.length > 2) ? summedCells(value) : seriesCells(value);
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

/** A link for each series. */
function seriesCells({ teams, series }: Results): JSX.Element[][][] {
  const cells = teams.map(() => teams.map((): JSX.Element[] => []));
  for (const one of series) {
    for (const side of one.sides.keys()) {
      const [row, column] = inSeatOrder(side, one.sides);
      const outcome = OUTCOMES[outcomeOf(ranksIn(one), side)];
      cells[row][column].push(
        <a
          key={one.id}
          class={`chip ${outcome}`}
          href={`/series/${one.id}/watch`}
          title={`${teams[row].name} ${outcome} against ${teams[column].name}`}
        >
          {inSeatOrder(side, one.gamesWon).join('–')}
        </a>,
      );
    }
  }
  return cells;
}

/** In matches of many, two teams meet too often for that. A cell says how often each came ahead of the other. */
function summedCells({ teams, series }: Results): (JSX.Element | null)[][] {
  const counts = teams.map(() => teams.map(() => ({ met: 0, ahead: 0 })));
  for (const one of series) {
    const ranks = ranksIn(one);
    for (const [side, row] of one.sides.entries()) {
      for (const [other, column] of one.sides.entries()) {
        if (row < 0 || column < 0 || row === column) continue;
        counts[row][column].met++;
        if (ranks[side] < ranks[other]) counts[row][column].ahead++;
      }
    }
  }
  return counts.map((line, row) =>
    line.map(({ met, ahead }, column) => {
      const behind = counts[column][row].ahead;
      const title = `${teams[row].name} came ahead of ${teams[column].name} in ${ahead} of ${met}, and behind in ${behind}`;
      return met === 0 ? null : (
        <span key={teams[column].id} class={`chip ${OUTCOMES[1 - Math.sign(ahead - behind)]}`} title={title}>
          {ahead}–{behind}
        </span>
      );
    }),
  );
}
