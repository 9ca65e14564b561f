import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Action, Form, TextField } from '../../ui/Form.tsx';
import { startWithProvider } from './provider.ts';
import { useSession } from './session.ts';

interface Props {
  readonly isNew?: boolean;
  /** The key of a link that lets a newcomer in when sign-up is not open. */
  readonly invitation?: string;
}

export function SignIn({ isNew = false, invitation }: Props): JSX.Element {
  const session = useSession();
  const methods = useLoad(() => api('GET /sign-in-methods'), []).value;
  const [wantsToJoin, setWantsToJoin] = useState(isNew);
  const mayJoin = invitation !== undefined || (methods?.signUp ?? 'open') === 'open';
  const joining = wantsToJoin && mayJoin;
  const submit = async (text: (name: string) => string): Promise<void> => {
    const body = { name: text('name'), password: text('password') };
    await (joining ? api('POST /accounts', { body: { ...body, invitation } }) : api('POST /session', { body }));
    await session.refresh();
  };
  return (
    <div class="stack">
      {mayJoin && (
        <div class="row">
          <button type="button" aria-pressed={!joining} onClick={() => setWantsToJoin(false)}>
            Returning
          </button>
          <button type="button" aria-pressed={joining} onClick={() => setWantsToJoin(true)}>
            New here
          </button>
        </div>
      )}
      <Form action={joining ? 'Create account' : 'Sign in'} onSubmit={submit}>
        <TextField label="Your name" name="name" autoComplete="username" />
        <TextField
          label={joining ? 'Password (8 characters or more)' : 'Password'}
          name="password"
          type="password"
          autoComplete={joining ? 'new-password' : 'current-password'}
        />
      </Form>
      {methods?.oidc && <Action act={startWithProvider}>Use your school account</Action>}
      {!joining && (
        <p class="muted">
          {mayJoin
            ? 'If you have lost your password, an organiser can give you a link to set a new one.'
            : 'If you have no account, or have lost your password, ask an organiser for a link.'}
        </p>
      )}
    </div>
  );
}
