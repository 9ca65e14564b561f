import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Action, Check, Form, TextField } from '../../ui/Form.tsx';
import { Panel, Pending } from '../../ui/Panel.tsx';
import type { ContestProps } from '../contest/ContestFrame.tsx';
import { REFRESH_MS } from '../contest/polling.tsx';

export function HouseBots({ contest: { id: contest } }: ContestProps): JSX.Element {
  const { route } = useLocation();
  const { value, problem, reload } = useLoad(
    () => api('GET /contests/:contest/house-bots', { contest }),
    [contest],
    REFRESH_MS,
  );
  const add = async (text: (name: string) => string, form: FormData): Promise<void> => {
    const body = { name: text('name'), builtin: text('builtin') || undefined, prizes: !form.has('milestone') };
    const team = await api('POST /contests/:contest/house-bots', { contest, body });
    if (body.builtin === undefined) route(`/teams/${team.id}`);
    else reload();
  };
  const change = (team: string, body: { prizes: boolean } | { status: 'active' | 'withdrawn' }) => (): Promise<void> =>
    api('PATCH /contests/:contest/teams/:team', { contest, team, body }).then(() => reload());
  return (
    <Panel title="House bots">
      <p class="muted">Your own bots play in the tables, as milestones for the teams to pass.</p>
      <ul class="lines">
        {value?.bots.map(({ id, name, bot, prizes, withdrawn }) => (
          <li key={id}>
            <span>
              <a href={`/teams/${id}`}>{name}</a>{' '}
              <small class="muted">
                {bot ?? 'no bot yet'} · {withdrawn ? 'withdrawn' : prizes ? 'can win' : 'out of the prizes'}
              </small>
            </span>
            <span class="row">
              {!withdrawn && (
                <Action act={change(id, { prizes: !prizes })}>{prizes ? 'Keep out of prizes' : 'Let it win'}</Action>
              )}
              <Action act={change(id, { status: withdrawn ? 'active' : 'withdrawn' })}>
                {withdrawn ? 'Bring back' : 'Withdraw'}
              </Action>
            </span>
          </li>
        ))}
      </ul>
      {value ? (
        <Form action="Add house bot" clears onSubmit={add}>
          <TextField label="Its name" name="name" />
          <Choice
            label="Its bot"
            name="builtin"
            choices={[
              ...value.builtins.map((name) => [name, `builtin:${name}`] as const),
              ['', 'One that I will upload'],
            ]}
          />
          <Check label="Keep it out of the prizes and later stages" name="milestone" initial />
        </Form>
      ) : (
        <Pending problem={problem} />
      )}
    </Panel>
  );
}
