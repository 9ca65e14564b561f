import '../contest/table.css';
import type { ComponentChildren, JSX } from 'preact';
import type { BotStanding } from '../../../shared/api/online.ts';
import { Scroller } from '../../ui/Panel.tsx';
import { Presence } from './OnlineBots.tsx';

interface Props {
  readonly label: string;
  /** Of the column that `children` fills. */
  readonly heading: string;
  readonly rows: readonly BotStanding[];
  readonly ranked?: boolean;
  children(row: BotStanding): ComponentChildren;
}

export function BotTable({ label, heading, rows, ranked, children }: Props): JSX.Element {
  return (
    <>
      <Scroller label={label}>
        <table class="table">
          <thead>
            <tr>
              {ranked && <th scope="col">Rank</th>}
              <th scope="col" class="name">
                {heading}
              </th>
              <th scope="col">Rating</th>
              <th scope="col" title="Matches won, drawn and lost">
                W–D–L
              </th>
              <th scope="col">Now</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={`${row.game} ${row.name}`}>
                {ranked && <td class={`rank rank-${at + 1}`}>{at + 1}</td>}
                <th scope="row" class="name">
                  {children(row)}
                </th>
                <td class="main">{row.rating === null ? '–' : `${row.rating}${row.provisional ? '?' : ''}`}</td>
                <td>{[row.wins, row.draws, row.losses].join('–')}</td>
                <td>
                  <Presence bot={row} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {rows.some(({ rating, provisional }) => rating !== null && provisional) && (
        <p class="muted small-print">A rating with a question mark rests on fewer than 10 matches.</p>
      )}
    </>
  );
}
