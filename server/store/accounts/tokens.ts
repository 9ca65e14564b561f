import type { Person } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import { fingerprint, newId, Secret } from '../../base/secret.ts';
import { recordAction } from '../audit.ts';
import { type Database, timestamp } from '../database.ts';
import type { Tables } from '../tables.ts';

type Kind = Tables['passes']['kind'];

// The table of tokens and links keeps its released name, `passes`.
const LINK_DAYS = 7;
const LINK_MS = LINK_DAYS * 24 * 3600_000;
const LAPSED = `this link has been used, or is more than ${LINK_DAYS} days old: ask for a new one`;

/** When a link that is made now lapses. */
export function linkExpiry(): string {
  return timestamp(LINK_MS);
}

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

/** Looks at a link without using it up. */
export async function viewLink(db: Database, kinds: readonly Kind[], key: string): Promise<Tables['passes']> {
  const row = await db
    .selectFrom('passes')
    .selectAll()
    .where('kind', 'in', kinds)
    .where('fingerprint', '=', fingerprint(key))
    .where('created_at', '>', timestamp(-LINK_MS))
    .executeTakeFirst();
  if (!row) throw new Refusal(403, LAPSED);
  return row;
}

/** Uses up a link, and gives the person that it was made for, if any. */
export async function redeemLink(db: Database, kind: Kind, key: string): Promise<string | null> {
  const row = await db
    .deleteFrom('passes')
    .where('kind', '=', kind)
    .where('fingerprint', '=', fingerprint(key))
    .where('created_at', '>', timestamp(-LINK_MS))
    .returning('person')
    .executeTakeFirst();
  if (!row) throw new Refusal(403, LAPSED);
  return row.person;
}

export function makeOrganiser(db: Database, key: string, person: Person): Promise<void> {
  return db.transaction().execute(async (inside) => {
    await redeemLink(inside, 'organiser', key);
    await appointOrganiser(inside, person);
  });
}

/** Links that were printed at earlier starts, and may lie in logs, lapse with it. */
export async function appointOrganiser(db: Database, person: Pick<Person, 'id' | 'name'>): Promise<void> {
  await db.deleteFrom('passes').where('kind', '=', 'organiser').where('person', 'is', null).execute();
  await db
    .insertInto('organisers')
    .values({ person: person.id })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await recordAction(db, person, 'Become an organiser');
}

export async function hasOrganiser(db: Database): Promise<boolean> {
  return (await db.selectFrom('organisers').select('person').limit(1).executeTakeFirst()) !== undefined;
}
