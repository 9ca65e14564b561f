import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../base/api.ts';
import { Form, TextField } from '../../ui/Form.tsx';
import { useSession } from './session.ts';

export function SignIn({ isNew = false }: { isNew?: boolean }): JSX.Element {
  const session = useSession();
  const [joining, setJoining] = useState(isNew);
  const submit = async (text: (name: string) => string): Promise<void> => {
    await api(joining ? 'POST /accounts' : 'POST /session', {
      body: { name: text('name'), password: text('password') },
    });
    await session.refresh();
  };
  return (
    <div class="stack">
      <div class="row">
        <button type="button" aria-pressed={!joining} onClick={() => setJoining(false)}>
          Returning
        </button>
        <button type="button" aria-pressed={joining} onClick={() => setJoining(true)}>
          New here
        </button>
      </div>
      <Form action={joining ? 'Create account' : 'Sign in'} onSubmit={submit}>
        <TextField label="Your name" name="name" autoComplete="username" />
        <TextField
          label={joining ? 'Password (8 characters or more)' : 'Password'}
          name="password"
          type="password"
          autoComplete={joining ? 'new-password' : 'current-password'}
        />
      </Form>
      {!joining && (
        <p class="muted">If you have lost your password, an organiser can give you a link to set a new one.</p>
      )}
    </div>
  );
}
