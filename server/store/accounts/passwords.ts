import type { Person } from '../../../shared/contest/views.ts';
import type { Database } from '../database.ts';
import type { Accounts } from './accounts.ts';
import { redeemLink } from './tokens.ts';

/** A new password ends every session, so each of these signs in again from `address`, and gives the cookies. */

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
