import { Refusal } from '../../base/refusal.ts';
import { fingerprint, newId, Secret } from '../../base/secret.ts';
import { type Database, timestamp } from '../database.ts';
import type { Tables } from '../tables.ts';

type Kind = Tables['passes']['kind'];

// The table of tokens and links keeps its released name, `passes`.
const LINK_DAYS = 7;

/** Makes the secret of a one-time link or an API token. Only its fingerprint is kept. */
export async function issueToken(db: Database, kind: Kind, person: string | null, label = ''): Promise<string> {
  const { text } = new Secret();
  const row = { id: newId(), fingerprint: fingerprint(text), kind, person, label, created_at: timestamp() };
  await db.insertInto('passes').values(row).execute();
  return text;
}

export async function ownerOfToken(db: Database, token: string): Promise<string | undefined> {
  const tokens = db.selectFrom('passes').select('person').where('kind', '=', 'token');
  return (await tokens.where('fingerprint', '=', fingerprint(token)).executeTakeFirst())?.person ?? undefined;
}

/** Uses up a link, and gives the person that it was made for, if any. */
export async function redeemLink(db: Database, kind: Exclude<Kind, 'token'>, key: string): Promise<string | null> {
  const row = await db
    .deleteFrom('passes')
    .where('kind', '=', kind)
    .where('fingerprint', '=', fingerprint(key))
    .where('created_at', '>', timestamp(-LINK_DAYS * 24 * 3600_000))
    .returning('person')
    .executeTakeFirst();
  if (!row) throw new Refusal(403, `this link has been used, or is more than ${LINK_DAYS} days old: ask for a new one`);
  return row.person;
}

/** Links that were printed at earlier starts, and may lie in logs, lapse with it. */
export function makeOrganiser(db: Database, key: string, person: string): Promise<void> {
  return db.transaction().execute(async (inside) => {
    await redeemLink(inside, 'organiser', key);
    await inside.deleteFrom('passes').where('kind', '=', 'organiser').where('person', 'is', null).execute();
    await inside
      .insertInto('organisers')
      .values({ person })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}

export async function hasOrganiser(db: Database): Promise<boolean> {
  return (await db.selectFrom('organisers').select('person').limit(1).executeTakeFirst()) !== undefined;
}
