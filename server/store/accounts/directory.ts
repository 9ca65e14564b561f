import type { AccountSummary } from '../../../shared/api/people.ts';
import { quote } from '../../../shared/base/text.ts';
import { PAGE_ROWS, type Paged } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import { newId } from '../../base/secret.ts';
import { type Database, flag, timestamp } from '../database.ts';
import { addressOf, fold } from './names.ts';

/** Better Auth's name for signing in with a password. */
export const PASSWORD_PROVIDER = 'credential';

/** Every account, or the one with this id. */
export async function readAccounts(db: Database, id?: string): Promise<AccountSummary[]> {
  const logins = db.selectFrom('account').select('userId');
  const rows = await db
    .selectFrom('user')
    .leftJoin('profiles', 'profiles.person', 'user.id')
    .leftJoin('organisers', 'organisers.person', 'user.id')
    .select(['id', 'name', 'profiles.email', 'banned', 'createdAt', 'organisers.person as organiser'])
    .select((is) => [
      is('id', 'in', logins.where('providerId', '=', PASSWORD_PROVIDER)).as('password'),
      is('id', 'in', logins.where('providerId', '!=', PASSWORD_PROVIDER)).as('oidc'),
    ])
    .$if(id !== undefined, (all) => all.where('id', '=', id ?? ''))
    .execute();
  return rows.map(({ organiser, banned, password, oidc, ...rest }) => ({
    ...rest,
    organiser: organiser !== null,
    banned: banned === 1,
    password: Boolean(password),
    oidc: Boolean(oidc),
  }));
}

export async function findAccount(db: Database, id: string): Promise<AccountSummary> {
  const [account] = await readAccounts(db, id);
  if (!account) throw new Refusal(404, `there is no account ${quote(id)}`);
  return account;
}

/** The databases disagree about case and order beyond ASCII, so both are left to JavaScript. */
export async function searchAccounts(
  db: Database,
  { search, page }: { search: string; page: number },
): Promise<Paged<AccountSummary> & { rows: AccountSummary[]; total: number }> {
  const plain = (text: string): string => fold(text).normalize('NFD').replace(/\p{M}/gu, '');
  const [wanted, { compare }] = [plain(search.trim()), new Intl.Collator('en', { numeric: true })];
  const all = (await readAccounts(db))
    .filter(({ name, email }) => plain(`${name} ${email ?? ''}`).includes(wanted))
    .sort((a, b) => compare(a.name, b.name));
  const end = (page + 1) * PAGE_ROWS;
  return { rows: all.slice(end - PAGE_ROWS, end), more: all.length > end, total: all.length };
}

/** An account that nobody can sign in to until they have a link, or come through the provider. Gives its id. */
export async function addAccount(db: Database, name: string): Promise<string> {
  const [id, now] = [newId(), timestamp()];
  await db
    .insertInto('user')
    .values({ id, name, email: addressOf(name), emailVerified: 0, createdAt: now, updatedAt: now })
    .execute();
  return id;
}

export async function setProfile(
  db: Database,
  person: string,
  changes: { email: string } | { banned: boolean },
): Promise<void> {
  const fields = 'email' in changes ? changes : { banned: flag(changes.banned) };
  await db
    .insertInto('profiles')
    .values({ person, ...fields })
    .onConflict((conflict) => conflict.column('person').doUpdateSet(fields))
    .execute();
}

/** Until the transaction ends, no other imports, renames or removes an account, on any server. */
export async function lockAccounts(db: Database): Promise<void> {
  await db.updateTable('settings').set({ name: 'secret' }).where('name', '=', 'secret').execute();
}
