import type { JSX } from 'preact';
import type { AccountChanges, AccountSummary } from '../../../shared/api/people.ts';
import { api } from '../../base/api.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Action, Check, Form, TextField } from '../../ui/Form.tsx';
import { useSession } from '../site/session.ts';

interface Props {
  readonly account: AccountSummary;
  onLink(): Promise<void>;
  onClose(): void;
}

export function AccountDialog({ account, onLink, onClose }: Props): JSX.Element {
  const session = useSession();
  const { id: person, name, organiser, banned } = account;
  const finish = async (request: Promise<unknown>): Promise<void> => {
    await request;
    if (person === session.person?.id) await session.refresh();
    onClose();
  };
  const save = (text: (name: string) => string, form: FormData): Promise<void> => {
    // Only what differs is sent, so that the audit log says what was done.
    const body: AccountChanges = {};
    if (text('name') !== name) body.name = text('name');
    for (const mark of ['organiser', 'banned'] as const)
      if (form.has(mark) !== account[mark]) body[mark] = !account[mark];
    return finish(Object.keys(body).length > 0 ? api('PATCH /people/:person', { person, body }) : Promise.resolve());
  };
  return (
    <Dialog title={name} onClose={onClose}>
      <Form action="Save" onSubmit={save}>
        <TextField label="Name, which they sign in with" name="name" initial={name} wide />
        <Check label="Organiser: runs contests and manages people" name="organiser" initial={organiser} />
        <Check label="Banned: is signed out at once, and cannot sign in" name="banned" initial={banned} />
      </Form>
      <p class="muted">A ban or a deletion leaves their teams, bots and results as they are.</p>
      <div class="row">
        <Action act={() => finish(onLink())}>Make a sign-in link</Action>
        <Action
          confirm={`Delete the account of ${name}? This cannot be undone.`}
          act={() => finish(api('DELETE /people/:person', { person }))}
        >
          Delete account
        </Action>
      </div>
    </Dialog>
  );
}
