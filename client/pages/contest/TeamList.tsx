import type { ComponentChildren, JSX } from 'preact';
import type { TeamSummary } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { Pending } from '../../ui/Panel.tsx';
import { usePages } from './polling.tsx';

const NOTES = { active: '', house: 'reference', withdrawn: 'withdrawn', disqualified: 'disqualified' } as const;

export function Tags({ team: { tags, status, house, hasBot } }: { team: TeamSummary }): JSX.Element {
  const notes = [house ? 'house bot' : '', NOTES[status], hasBot ? '' : 'no bot yet', ...tags].filter(Boolean);
  return (
    <>
      {notes.map((note) => (
        <small key={note} class="chip">
          {note}
        </small>
      ))}
    </>
  );
}

interface Props {
  readonly contest: string;
  actions?(team: TeamSummary, reload: () => void): ComponentChildren;
}

export function TeamList({ contest, actions }: Props): JSX.Element {
  const { value, problem, pager, reload } = usePages(
    (query) => api('GET /contests/:contest/teams', { contest, query }),
    contest,
  );
  if (!value) return <Pending problem={problem} />;
  if (value.rows.length === 0) return <p class="empty">No team has entered yet.</p>;
  return (
    <div class="stack">
      <ul class="lines">
        {value.rows.map((team) => (
          <li key={team.id}>
            <span class="row">
              <a class="team-name" href={`/teams/${team.id}`}>
                {team.name}
              </a>
              <Tags team={team} />
            </span>
            {actions?.(team, reload)}
          </li>
        ))}
      </ul>
      {pager}
    </div>
  );
}
