import type { AccountChanges, AccountSummary } from '../../../shared/api/people.ts';
import { quote } from '../../../shared/base/text.ts';
import { Refusal } from '../../base/refusal.ts';
import { Secret } from '../../base/secret.ts';
import { forgetBots } from '../../live/online/owners.ts';
import { findAccount, lockAccounts, readAccounts, setProfile } from '../../store/accounts/directory.ts';
import { addressOf, fold, idOf } from '../../store/accounts/names.ts';
import type { Database } from '../../store/database.ts';

/** Nothing here touches a team's status, bots or results, so no contest has to be worked out again. */

export function amendAccount(db: Database, id: string, { name, banned, organiser }: AccountChanges): Promise<void> {
  return withAccount(db, id, async (inside, account) => {
    if (banned === true || organiser === false) await checkAnotherOrganiser(inside, account);
    if (name !== undefined) await rename(inside, account, name);
    if (banned !== undefined && banned !== account.banned) {
      await setProfile(inside, id, { banned });
      await revokeAccess(inside, id);
    }
    if (organiser === true && !account.organiser)
      await inside.insertInto('organisers').values({ person: id }).execute();
    if (organiser === false) {
      await inside.deleteFrom('organisers').where('person', '=', id).execute();
      await inside
        .deleteFrom('passes')
        .where('person', '=', id)
        .where('kind', 'in', ['organiser', 'invitation'])
        .execute();
    }
  });
}

/** Their teams play on, even with nobody left in them. Their name comes off the uploads. */
export function removeAccount(db: Database, id: string): Promise<void> {
  return withAccount(db, id, async (inside, account) => {
    await checkAnotherOrganiser(inside, account);
    await revokeAccess(inside, id);
    for (const { team } of await inside.deleteFrom('members').where('person', '=', id).returning('team').execute())
      await inside.updateTable('teams').set({ invitation: new Secret().text }).where('id', '=', team).execute();
    await inside.updateTable('submissions').set({ author: '' }).where('author', '=', account.name).execute();
    await forgetBots(inside, id);
    await inside.deleteFrom('guesses').where('name', '=', fold(account.name)).execute();
    await inside.deleteFrom('organisers').where('person', '=', id).execute();
    await inside.deleteFrom('account').where('userId', '=', id).execute();
    await inside.deleteFrom('user').where('id', '=', id).execute();
  });
}

function withAccount(
  db: Database,
  id: string,
  act: (inside: Database, account: AccountSummary) => Promise<void>,
): Promise<void> {
  return db.transaction().execute(async (inside) => {
    await lockAccounts(inside);
    await act(inside, await findAccount(inside, id));
  });
}

async function checkAnotherOrganiser(db: Database, { id, name, organiser }: AccountSummary): Promise<void> {
  const canTakeOver = (other: AccountSummary): boolean =>
    other.id !== id && other.organiser && !other.banned && (other.password || other.oidc);
  if (organiser && !(await readAccounts(db)).some(canTakeOver))
    throw new Refusal(409, `${quote(name)} is the last organiser who can sign in: appoint another first`);
}

async function rename(db: Database, account: AccountSummary, name: string): Promise<void> {
  if (((await idOf(db, name)) ?? account.id) !== account.id) throw new Refusal(409, `the name ${quote(name)} is taken`);
  await db
    .updateTable('user')
    .set({ name, email: addressOf(name) })
    .where('id', '=', account.id)
    .execute();
  await db.updateTable('submissions').set({ author: name }).where('author', '=', account.name).execute();
}

async function revokeAccess(db: Database, person: string): Promise<void> {
  await db.deleteFrom('session').where('userId', '=', person).execute();
  await db.deleteFrom('passes').where('person', '=', person).execute();
}
