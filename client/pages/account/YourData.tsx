import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AccountSummary } from '../../../shared/api/people.ts';
import { requestOf } from '../../../shared/api/request.ts';
import { api } from '../../base/api.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Form, TextField } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { useSession } from '../site/session.ts';

export function YourData({ account }: { account: AccountSummary }): JSX.Element {
  const session = useSession();
  const [deleting, setDeleting] = useState(false);
  const remove = async (text: (name: string) => string): Promise<void> => {
    await api('DELETE /me', { body: { confirmation: text('confirmation') } });
    await session.refresh();
  };
  return (
    <Panel title="Your data">
      <p class="muted">The download holds your account, your teams and their standings, and a list of your uploads.</p>
      <div class="row">
        <a class="button" href={requestOf('GET /me/export').path} download="ringside-account.json">
          Download your data
        </a>
        <button type="button" onClick={() => setDeleting(true)}>
          Delete your account
        </button>
      </div>
      {deleting && (
        <Dialog title="Delete your account" onClose={() => setDeleting(false)}>
          <p>This cannot be undone. Your teams stay in their contests, with their names, bots and results.</p>
          <Form action="Delete for good" onSubmit={remove}>
            {account.password ? (
              <TextField label="Your password" name="confirmation" type="password" autoComplete="current-password" />
            ) : (
              <TextField label="Type your name to confirm" name="confirmation" />
            )}
          </Form>
        </Dialog>
      )}
    </Panel>
  );
}
