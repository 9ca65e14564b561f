import { quote } from '../../../shared/base/text.ts';
import type { Person } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Database } from '../database.ts';
import type { Accounts } from './accounts.ts';
import { findAccount } from './directory.ts';
import { fold } from './names.ts';
import { issueToken, redeemLink, viewLink } from './tokens.ts';

/** A new password ends every session, so this signs in again from `address`, and gives the cookies. */
export async function changePassword(
  accounts: Accounts,
  { id, name }: Person,
  { old, password }: { old: string; password: string },
  address: string,
): Promise<string[]> {
  await accounts.signIn(name, old, address);
  await accounts.setPassword(id, password);
  return accounts.signIn(name, password, address);
}

/** The same, with the key of a link in place of the old password. */
export async function resetPassword(
  db: Database,
  accounts: Accounts,
  { key, password }: { key: string; password: string },
  address: string,
): Promise<string[]> {
  const id = (await redeemLink(db, 'password', key)) ?? '';
  await accounts.setPassword(id, password);
  return accounts.signIn((await accounts.person(id))?.name ?? '', password, address);
}

/** A key for each person to choose a password with. Their earlier keys lapse, as a slip of paper may have been lost. */
export function issueSignInKeys(db: Database, people: readonly string[]): Promise<{ name: string; key: string }[]> {
  return db.transaction().execute(async (inside) => {
    const keys = [];
    for (const id of new Set(people)) {
      const { name, banned } = await findAccount(inside, id);
      if (banned) throw new Refusal(409, `${quote(name)} is banned: lift the ban first`);
      await inside.deleteFrom('passes').where('kind', '=', 'password').where('person', '=', id).execute();
      keys.push({ name, key: await issueToken(inside, 'password', id) });
    }
    return keys;
  });
}

export async function ownerOfSignInKey(db: Database, key: string): Promise<string> {
  return (await findAccount(db, (await viewLink(db, ['password'], key)).person ?? '')).name;
}

/** Before something that cannot be undone. Someone who has no password gives their name. */
export async function confirmIdentity(
  db: Database,
  accounts: Accounts,
  { id, name }: Person,
  confirmation: string,
  address: string,
): Promise<void> {
  if ((await findAccount(db, id)).password) await accounts.signIn(name, confirmation, address);
  else if (fold(confirmation.trim()) !== fold(name))
    throw new Refusal(400, `to confirm, give your name: ${quote(name)}`);
}
