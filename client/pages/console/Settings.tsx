import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { parseSettings } from '../../../shared/base/validate.ts';
import { api } from '../../base/api.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Action, Check, Form, TextField } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { ContestProps } from '../contest/ContestFrame.tsx';
import { CopyDialog } from './CopyDialog.tsx';
import { DeadlineFields, deadlinesIn } from './deadlines.tsx';

export function Settings({ contest, reload }: ContestProps): JSX.Element {
  const { id, definition } = contest;
  const { route } = useLocation();
  const [editing, setEditing] = useState(false);
  const [copying, setCopying] = useState(false);
  const [saved, setSaved] = useState(false);
  const save = async (changed: unknown): Promise<void> => {
    setSaved(false);
    await api('PUT /contests/:contest/definition', { contest: id, body: changed });
    setEditing(false);
    setSaved(true);
    reload();
  };
  const saveFields = (text: (name: string) => string, form: FormData): Promise<void> =>
    save({
      ...definition,
      title: text('title'),
      about: text('about'),
      ...deadlinesIn(text),
      websocket: form.has('websocket') ? (definition.websocket ?? {}) : undefined,
    });
  return (
    <Panel title="Settings">
      <Form key={JSON.stringify(definition)} action="Save settings" onSubmit={saveFields}>
        <TextField label="Title" name="title" initial={definition.title} wide />
        <label class="field wide">
          Rules, in Markdown
          <textarea name="about" rows={6} defaultValue={definition.about} />
        </label>
        <DeadlineFields deadlines={definition} />
        <Check label="Teams may enter an online bot" name="websocket" initial={definition.websocket !== undefined} />
      </Form>
      {saved && <p role="status">Saved.</p>}
      <div class="row">
        <button type="button" onClick={() => setEditing(true)}>
          Edit the whole definition…
        </button>
        <button type="button" onClick={() => setCopying(true)}>
          Copy for next year…
        </button>
        <Action
          confirm={`Delete ${definition.title} for good, with all its teams, bots and replays?`}
          act={() => api('DELETE /contests/:contest', { contest: id }).then(() => route('/'))}
        >
          Delete the contest
        </Action>
      </div>
      {copying && <CopyDialog contest={contest} onClose={() => setCopying(false)} />}
      {editing && (
        <Dialog title="Definition" onClose={() => setEditing(false)}>
          <Form action="Save definition" onSubmit={async (text) => save(parseSettings(text('json')))}>
            <label class="field wide">
              Stages, series, maps and options, in JSON
              <textarea
                class="code"
                name="json"
                rows={22}
                spellcheck={false}
                defaultValue={JSON.stringify(definition, null, 2)}
              />
            </label>
          </Form>
        </Dialog>
      )}
    </Panel>
  );
}
