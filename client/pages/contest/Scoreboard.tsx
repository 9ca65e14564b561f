import './table.css';
import type { JSX } from 'preact';
import { columnOf } from '../../../shared/contest/columns.ts';
import type { TableRow } from '../../../shared/contest/views.ts';
import { When } from '../../ui/Panel.tsx';

interface Props {
  readonly columns: readonly string[];
  readonly rows: readonly TableRow[];
  readonly own?: string;
  readonly linked?: boolean;
}

export function Scoreboard({ columns, rows, own, linked }: Props): JSX.Element {
  // How far a team came in a bracket shows in its rank, and the number would say nothing more.
  const shown = columns.map((name, at) => ({ name, at, ...columnOf(name) })).filter(({ name }) => name !== 'reached');
  // A table that is led by the score is of teams that play alone.
  const hasRecords = columns[0] !== 'score';
  return (
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Rank</th>
          <th scope="col" class="name">
            Team
          </th>
          {hasRecords && (
            <th scope="col" title="Matches won, drawn and lost">
              W–D–L
            </th>
          )}
          {shown.map(({ name, title, about }) => (
            <th key={name} scope="col" title={about}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ team, rank, milestone, record, merits, variability }, row) => {
          const deciding =
            rank === null ? -1 : merits.findIndex((merit, at) => merit !== (rows[row + 1]?.merits[at] ?? merit));
          return (
            <tr key={team.id} class={milestone ? 'muted' : rank === null ? 'out' : team.id === own ? 'own' : undefined}>
              <td class={`rank rank-${rank}`}>{rank ?? (milestone ? '–' : 'out')}</td>
              <th scope="row" class="name">
                {linked ? <a href={`/teams/${team.id}`}>{team.name}</a> : team.name}
                {milestone && <small> · house bot</small>}
              </th>
              {hasRecords && <td>{record.join('–')}</td>}
              {shown.map(({ name, at, cell, isTime, decimals }) => (
                <td key={name} class={at === 0 ? 'main' : at === deciding ? 'gold' : 'muted'}>
                  {isTime ? (
                    <When time={cell(merits[at])} short />
                  ) : (
                    cell(merits[at]).toLocaleString(undefined, { minimumFractionDigits: decimals, useGrouping: false })
                  )}
                  {at === 0 && variability !== undefined && <small class="muted"> ±{variability}</small>}
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
