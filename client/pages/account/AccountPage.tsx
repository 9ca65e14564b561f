import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Person } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { Action, Form, TextField } from '../../ui/Form.tsx';
import { Panel, When } from '../../ui/Panel.tsx';
import { Card, Loading, Page } from '../site/Page.tsx';
import { SignIn } from '../site/SignIn.tsx';
import { useSession } from '../site/session.ts';
import { YourData } from './YourData.tsx';

export function AccountPage(): JSX.Element {
  const session = useSession();
  const { person } = session;
  if (person === undefined) return <Loading what="Finding your account" />;
  if (person === null) {
    return (
      <Card title="Sign in">
        <p class="muted">You need an account only to enter a contest.</p>
        <SignIn />
      </Card>
    );
  }
  return (
    <Page title="Your account">
      <header class="heading">
        <h1>{person.name}</h1>
        <div class="row">
          <a class="button" href="/">
            Games and contests
          </a>
          <Action act={() => api('DELETE /session').then(() => session.refresh())}>Sign out</Action>
        </div>
      </header>
      <Settings key={person.id} person={person} />
    </Page>
  );
}

function Settings({ person }: { person: Person }): JSX.Element {
  const tokens = useLoad(() => api('GET /me/tokens'), []);
  const account = useLoad(() => api('GET /me/account'), []).value;
  const [token, setToken] = useState<string>();
  const [changed, setChanged] = useState(false);
  const makeToken = async (text: (name: string) => string): Promise<void> => {
    setToken((await api('POST /me/tokens', { body: { label: text('label') } })).token);
    tokens.reload();
  };
  const changePassword = async (text: (name: string) => string): Promise<void> => {
    await api('PUT /me/password', { body: { old: text('old'), password: text('password') } });
    setChanged(true);
    tokens.reload();
  };
  return (
    <div class="columns">
      <Panel title="API tokens">
        <p class="muted">
          A token lets <code>ringside submit</code>, or a script, act as you.
        </p>
        <ul class="lines">
          {tokens.value?.map(({ id, label, at }) => (
            <li key={id}>
              <span>
                {label}{' '}
                <small class="muted">
                  <When time={at} short />
                </small>
              </span>
              <Action act={() => api('DELETE /me/tokens/:token', { token: id }).then(() => tokens.reload())}>
                Revoke
              </Action>
            </li>
          ))}
        </ul>
        {token && <Copyable label="Your new token. It is shown only now." text={token} />}
        <Form action="Make a token" clears onSubmit={makeToken}>
          <TextField label="What it is for" name="label" wide />
        </Form>
      </Panel>
      {account?.password && (
        <Panel title="Password">
          <Form action="Change password" clears onSubmit={changePassword}>
            <TextField label="Present password" name="old" type="password" autoComplete="current-password" />
            <TextField label="New password" name="password" type="password" autoComplete="new-password" />
          </Form>
          {changed && <p role="status">Changed. Your other sessions have ended, and your tokens are revoked.</p>}
        </Panel>
      )}
      {person.organiser && <Links />}
      {account && <YourData account={account} />}
    </div>
  );
}

function Links(): JSX.Element {
  const [link, setLink] = useState<{ label: string; text: string }>();
  const makePasswordLink = async (name: string): Promise<void> => {
    const { url } = await api('POST /links/password', { body: { name } });
    setLink({ label: `For ${name} to set a password`, text: url });
  };
  const makeOrganiserLink = async (): Promise<void> => {
    const { url } = await api('POST /links/organiser');
    setLink({ label: 'Whoever opens this becomes an organiser', text: url });
  };
  return (
    <Panel title="One-time links">
      <Form action="Make a password link" onSubmit={(text) => makePasswordLink(text('name'))}>
        <TextField label="Who has lost their password" name="name" wide />
      </Form>
      <div class="row">
        <Action act={makeOrganiserLink}>Invite another organiser</Action>
      </div>
      {link && <Copyable {...link} />}
    </Panel>
  );
}
