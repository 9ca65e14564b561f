import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AccountSummary, SignInLinks } from '../../../shared/api/people.ts';
import { plural } from '../../../shared/base/text.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { Action } from '../../ui/Form.tsx';
import { Panel, Pending } from '../../ui/Panel.tsx';
import { usePages } from '../contest/polling.tsx';
import { AccountDialog } from './AccountDialog.tsx';
import { Search } from './Search.tsx';
import { makeSlips, Slips } from './Slips.tsx';

const SIGN_UP = {
  open: 'Sign-up is open: anyone who can reach this site can make an account.',
  invitation: 'Sign-up is by invitation: a newcomer needs a link from an organiser, or a place on a class list.',
  closed: 'Sign-up is closed: accounts come from class lists.',
} as const;

export function People(): JSX.Element {
  const [search, setSearch] = useState('');
  const [editing, setEditing] = useState<AccountSummary>();
  const [slips, setSlips] = useState<SignInLinks>();
  const { value, problem, pager, reload } = usePages(
    (page) => api('GET /people', { query: { ...page, search } }),
    search,
  );
  if (slips) return <Slips {...slips} onDone={() => setSlips(undefined)} />;
  const close = (): void => {
    setEditing(undefined);
    reload();
  };
  return (
    <div class="with-aside">
      <Panel title={value ? plural(value.total, 'account') : 'Accounts'}>
        <Search label="Search by name or mail address" text={search} onSearch={setSearch} />
        {!value && <Pending problem={problem} />}
        {value?.total === 0 && <p class="empty">Nobody matches.</p>}
        <ul class="lines records">
          {value?.rows.map((account) => (
            <li key={account.id}>
              <Account {...account} />
              <button type="button" aria-label={`Change ${account.name}`} onClick={() => setEditing(account)}>
                Change
              </button>
            </li>
          ))}
        </ul>
        {pager}
      </Panel>
      <Newcomers />
      {editing && (
        <AccountDialog account={editing} onClose={close} onLink={() => makeSlips([editing.id]).then(setSlips)} />
      )}
    </div>
  );
}

function Account({ name, email, organiser, banned, password, oidc }: AccountSummary): JSX.Element {
  const notes = { organiser, banned, 'school account': oidc, 'not signed in yet': !password && !oidc };
  return (
    <div>
      <span class="row">
        <strong>{name}</strong>
        {Object.entries(notes).map(
          ([note, holds]) =>
            holds && (
              <small key={note} class={note === 'banned' ? 'chip refused' : 'chip'}>
                {note}
              </small>
            ),
        )}
      </span>
      {email && <small class="muted">{email}</small>}
    </div>
  );
}

function Newcomers(): JSX.Element {
  const methods = useLoad(() => api('GET /sign-in-methods'), []).value;
  const [invitation, setInvitation] = useState<string>();
  return (
    <Panel title="Newcomers">
      {methods && (
        <p class="muted">
          {SIGN_UP[methods.signUp]} The server's <code>--sign-up</code> flag sets this.
        </p>
      )}
      <div class="row">
        <a class="button primary" href="/console/class-list">
          Import a class list
        </a>
        {methods?.signUp === 'invitation' && (
          <Action act={async () => setInvitation((await api('POST /links/invitation')).url)}>Invite someone</Action>
        )}
      </div>
      {invitation && <Copyable label="This link makes one account" text={invitation} />}
    </Panel>
  );
}
