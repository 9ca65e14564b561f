import type { JSX } from 'preact';
import type { SourceReadings } from '../../../shared/contest/marking.ts';
import type { Loaded } from '../../base/hooks.ts';
import { Pending, When } from '../../ui/Panel.tsx';

/** Which organisers have read which sources. */
export function Readings({ value, problem }: Loaded<SourceReadings>): JSX.Element {
  if (!value) return <Pending problem={problem} />;
  if (value.length === 0) return <p class="muted">No organiser has yet.</p>;
  return (
    <ul class="lines">
      {value.map(({ at, reader, team }) => (
        <li key={`${at} ${reader} ${team}`}>
          <span>
            {reader} <span class="muted">read {team ?? "every team's"}</span>
          </span>
          <small class="muted">
            <When time={at} short />
          </small>
        </li>
      ))}
    </ul>
  );
}
