import { fingerprint } from '../../base/secret.ts';
import { type Database, inBatches } from '../../store/database.ts';
import { accountHolder } from './applicant.ts';
import { readEvents } from './events.ts';
import { standings } from './profiles.ts';

/** The owner of each API token that may keep a bot online. */
export async function ownersOfTokens(db: Database, tokens: readonly string[]): Promise<Map<string, string>> {
  const byFingerprint = new Map([...new Set(tokens)].map((token) => [fingerprint(token), token]));
  const owners = new Map<string, string>();
  for (const batch of inBatches([...byFingerprint.keys()])) {
    const rows = await db
      .selectFrom('passes')
      .select(['fingerprint', 'passes.person'])
      .where('kind', '=', 'token')
      .where('fingerprint', 'in', batch)
      .execute();
    for (const row of rows) if (row.person !== null) owners.set(byFingerprint.get(row.fingerprint) ?? '', row.person);
  }
  return owners;
}

/** What the site holds about a person's bots, without their seats' tokens. */
export async function exportBots(db: Database, person: string): Promise<Record<string, unknown>> {
  const owned = db.selectFrom('bots').where('owner', '=', person);
  const bots = [];
  for (const { id, ...bot } of await owned.select(['id', 'name', 'created_at as at']).orderBy('id').execute()) {
    const results = db
      .selectFrom('bot_results')
      .select(['match_id as match', 'game', 'seat', 'change', 'unrated', 'at']);
    const matches = await results.where('bot', '=', id).orderBy('at').execute();
    bots.push({ ...bot, games: await standings(db, { bot: id }), matches });
  }
  const events = await readEvents(db, [accountHolder(person)], Number.MAX_SAFE_INTEGER);
  return { bots, botEvents: events.map(({ token, ...event }) => event) };
}

/** For an account that is being deleted. Its bots' names, ratings and connections go with its own row. */
export async function forgetBots(db: Database, person: string): Promise<void> {
  await db.deleteFrom('bot_events').where('reader', '=', accountHolder(person)).execute();
  await db.deleteFrom('bot_seats').where('holder', '=', accountHolder(person)).execute();
}
