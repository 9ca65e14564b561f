import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { api } from '../../base/api.ts';
import { Form, TextField } from '../../ui/Form.tsx';
import { secretInAddress } from '../site/match-links.ts';
import { Card, Loading } from '../site/Page.tsx';
import { SignIn } from '../site/SignIn.tsx';
import { useSession } from '../site/session.ts';

/** The pages that a link with a secret leads to. */

/** `accept` gives the address to go on to. */
function Offer({
  title,
  action,
  accept,
}: {
  title: string;
  action: string;
  accept(key: string): Promise<string>;
}): JSX.Element {
  const session = useSession();
  const { route } = useLocation();
  const { person } = session;
  if (person === undefined) return <Loading what="Opening the link" />;
  const submit = async (): Promise<void> => {
    const next = await accept(secretInAddress('key') ?? '');
    await session.refresh();
    route(next, true);
  };
  return (
    <Card title={title}>
      <p class="muted">{person ? `You are signed in as ${person.name}.` : 'First you need an account.'}</p>
      {person ? <Form action={action} onSubmit={submit} /> : <SignIn isNew />}
    </Card>
  );
}

export function OrganiserPage(): JSX.Element {
  const accept = (key: string): Promise<string> => api('POST /organisers', { body: { key } }).then(() => '/organise');
  return <Offer title="Become an organiser" action="Become an organiser" accept={accept} />;
}

export function InvitationPage(): JSX.Element {
  const accept = (key: string): Promise<string> =>
    api('POST /invitations', { body: { key } }).then(({ id }) => `/teams/${id}`);
  return <Offer title="You are invited to a team" action="Join the team" accept={accept} />;
}

export function PasswordPage(): JSX.Element {
  const session = useSession();
  const { route } = useLocation();
  const submit = async (text: (name: string) => string): Promise<void> => {
    await api('POST /password', { body: { key: secretInAddress('key') ?? '', password: text('password') } });
    await session.refresh();
    route('/account', true);
  };
  return (
    <Card title="Set a new password">
      <Form action="Set password" onSubmit={submit}>
        <TextField
          label="New password (8 characters or more)"
          name="password"
          type="password"
          autoComplete="new-password"
          wide
        />
      </Form>
    </Card>
  );
}
