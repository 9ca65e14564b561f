import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Form, TextField } from '../../ui/Form.tsx';
import { secretInAddress } from '../site/match-links.ts';
import { Card, Loading, Problem } from '../site/Page.tsx';
import { finishWithProvider } from '../site/provider.ts';
import { SignIn } from '../site/SignIn.tsx';
import { useSession } from '../site/session.ts';

/** The pages that a link with a secret leads to. */

function Redirect({ to }: { to: string }): null {
  const { route } = useLocation();
  useEffect(() => route(to, true), [to]);
  return null;
}

/** `accept` gives the address to go on to. */
function Offer({
  title,
  action,
  accept,
  invites,
}: {
  title: string;
  action: string;
  accept(key: string): Promise<string>;
  /** The link also lets a newcomer make an account. */
  invites?: boolean;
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
      {person ? (
        <Form action={action} onSubmit={submit} />
      ) : (
        <SignIn isNew invitation={invites ? secretInAddress('key') : undefined} />
      )}
    </Card>
  );
}

export function OrganiserPage(): JSX.Element {
  // Unless sign-up is open, making the account has used the link.
  if (useSession().person?.organiser) return <Redirect to="/organise" />;
  const accept = (key: string): Promise<string> => api('POST /organisers', { body: { key } }).then(() => '/organise');
  return <Offer title="Become an organiser" action="Become an organiser" accept={accept} invites />;
}

export function InvitationPage(): JSX.Element {
  const accept = (key: string): Promise<string> =>
    api('POST /invitations', { body: { key } }).then(({ id }) => `/teams/${id}`);
  return <Offer title="You are invited to a team" action="Join the team" accept={accept} />;
}

export function SignUpPage(): JSX.Element {
  const { person } = useSession();
  if (person === undefined) return <Loading what="Opening the link" />;
  if (person) return <Redirect to="/" />;
  return (
    <Card title="You are invited">
      <SignIn isNew invitation={secretInAddress('key')} />
    </Card>
  );
}

export function PasswordPage(): JSX.Element {
  return <ChoosePassword title="Set a new password" next="/account" />;
}

export function WelcomePage(): JSX.Element {
  return <ChoosePassword title="Welcome" next="/" />;
}

/** Only sending the form uses the link up, so a mail scanner that opens the page does no harm. */
function ChoosePassword({ title, next }: { title: string; next: string }): JSX.Element {
  const session = useSession();
  const { route } = useLocation();
  const key = secretInAddress('key') ?? '';
  const { value: owner, problem } = useLoad(() => api('POST /password/owner', { body: { key } }), [key]);
  if (problem) return <Problem title="This link does not work" text={problem} />;
  if (!owner) return <Loading what="Opening the link" />;
  const submit = async (text: (name: string) => string): Promise<void> => {
    await api('POST /password', { body: { key, password: text('password') } });
    await session.refresh();
    route(next, true);
  };
  return (
    <Card title={title}>
      <p>
        Your name here is <strong>{owner.name}</strong>. Next time, sign in with that name and the password that you
        choose.
      </p>
      <Form action="Set password" onSubmit={submit}>
        <input hidden readOnly autoComplete="username" value={owner.name} />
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

/** Where the OpenID Connect provider sends the browser back to. */
export function ProviderPage(): JSX.Element {
  const session = useSession();
  const { value: next, problem } = useLoad(async () => {
    const page = await finishWithProvider();
    await session.refresh();
    return page;
  }, []);
  if (problem) return <Problem title="You are not signed in" text={problem} />;
  return next === undefined ? <Loading what="Signing you in" /> : <Redirect to={next} />;
}
