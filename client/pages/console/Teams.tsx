import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TeamSummary } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Form, TextField } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { ContestProps } from '../contest/ContestFrame.tsx';
import { TeamList } from '../contest/TeamList.tsx';

const STATUSES = [
  ['active', 'Playing'],
  ['withdrawn', 'Withdrawn'],
  ['disqualified', 'Disqualified'],
] as const;

export function Teams({ contest }: ContestProps): JSX.Element {
  const [editing, setEditing] = useState<{ team: TeamSummary; reload(): void }>();
  const save = async (text: (name: string) => string): Promise<void> => {
    if (!editing) return;
    const body = {
      name: text('name'),
      status: STATUSES.find(([status]) => status === text('status'))?.[0],
      tags: text('tags')
        .split(/[\s,]+/)
        .filter(Boolean),
    };
    await api('PATCH /contests/:contest/teams/:team', { contest: contest.id, team: editing.team.id, body });
    editing.reload();
    setEditing(undefined);
  };
  return (
    <Panel title="Teams">
      <TeamList
        contest={contest.id}
        actions={(team, reload) =>
          team.status !== 'house' && (
            <button type="button" aria-label={`Change ${team.name}`} onClick={() => setEditing({ team, reload })}>
              Change
            </button>
          )
        }
      />
      {editing && (
        <Dialog title={editing.team.name} onClose={() => setEditing(undefined)}>
          <Form action="Save" onSubmit={save}>
            <TextField label="Name" name="name" initial={editing.team.name} />
            <Choice label="Status" name="status" choices={STATUSES} initial={editing.team.status} />
            <TextField
              label="Eligibility tags, such as newbie"
              name="tags"
              initial={editing.team.tags.join(' ')}
              optional
              wide
            />
            <p class="muted wide">
              A team that is out loses the matches that it has not played yet, and goes no further.
            </p>
          </Form>
        </Dialog>
      )}
    </Panel>
  );
}
