import type { JSX } from 'preact';
import { api } from '../../base/api.ts';
import { filesIn } from '../../base/forms.ts';
import { useLoad } from '../../base/hooks.ts';
import { Action, Check, Form } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { ContestProps } from '../contest/ContestFrame.tsx';

export function Maps({ contest: { id: contest } }: ContestProps): JSX.Element {
  const { value: maps, reload } = useLoad(() => api('GET /contests/:contest/maps', { contest }), [contest]);
  const remove = (map: string): Promise<void> =>
    api('DELETE /contests/:contest/maps/:map', { contest, map }).then(() => reload());
  const add = async (_: unknown, form: FormData): Promise<void> => {
    for (const file of filesIn(form, 'files')) {
      const query = { name: file.name, secret: form.has('secret') };
      await api('POST /contests/:contest/maps', { contest, query, file });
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
            <Action act={() => remove(name)}>Remove</Action>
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
