import type { JSX } from 'preact';
import type { MapSummary } from '../../../shared/contest/views.ts';
import { get, send, upload } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Action, Check, Form } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { ContestProps } from '../contest/ContestFrame.tsx';

export function Maps({ contest }: ContestProps): JSX.Element {
  const path = `/contests/${contest.id}/maps`;
  const { value: maps, reload } = useLoad(() => get<MapSummary[]>(path), [path]);
  const add = async (_: unknown, form: FormData): Promise<void> => {
    for (const file of form.getAll('files') as File[]) {
      await upload(path, { name: file.name, secret: String(form.has('secret')) }, file);
      reload();
    }
  };
  return (
    <Panel title="Maps">
      {maps?.length === 0 && <p class="muted">The game's own maps are played until you upload some.</p>}
      <ul class="lines">
        {maps?.map(({ name, secret }) => (
          <li key={name}>
            <span>
              {name} {secret && <small class="chip">secret</small>}
            </span>
            <Action act={() => send('DELETE', `${path}/${encodeURIComponent(name)}`).then(() => reload())}>
              Remove
            </Action>
          </li>
        ))}
      </ul>
      <Form action="Upload maps" clears onSubmit={add}>
        <label class="field wide">
          Map files
          <input type="file" name="files" multiple required />
        </label>
        <Check label="Secret until played: only for stages whose bots are fixed" name="secret" />
      </Form>
    </Panel>
  );
}
