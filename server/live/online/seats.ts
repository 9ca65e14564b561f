import type { MatchEnding, SeatOffer } from '../../../shared/api/online.ts';
import { plural, quote } from '../../../shared/base/text.ts';
import { Refusal } from '../../base/refusal.ts';
import { newId } from '../../base/secret.ts';
import { fold } from '../../store/accounts/names.ts';
import { type Database, flag, timestamp } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { botsDueInContests, type OnlineBot, onlineBots } from './directory.ts';
import { liveLeases } from './lease.ts';

/** The seats of online bots. Whoever hosts a match writes them, and the server that has the bot's socket delivers them. */

/** How long the end of a match is kept for a bot that is away. */
const ENDING_KEPT_MS = 10 * 60_000;
const LOST = { result: null, error: 'Its server stopped.' } satisfies MatchEnding;

export interface WantedBot {
  readonly name: string;
  /** With this, only that account's bot will do. */
  readonly owner?: string | null;
}

export interface Reservation {
  readonly id: string;
  readonly bot: string;
  readonly name: string;
  readonly holder: string;
  readonly owner: string | null;
}

/** Reserves a seat for each bot, in the order given, or for none. */
export function reserveSeats(
  db: Database,
  { lease, game, inContest }: { lease: string; game: string; inContest: boolean },
  wanted: readonly WantedBot[],
): Promise<Reservation[]> {
  return db.transaction().execute(async (inside) => {
    // Updating a row locks it, so two servers cannot both take a bot's last place.
    for (const bot of wanted.map(({ name }) => fold(name)).sort())
      await inside
        .updateTable('bot_connections')
        .set({ game })
        .where((is) => is.and({ bot, game }))
        .execute();
    const reservations: Reservation[] = [];
    for (const bot of wanted) {
      const found = await freeBot(inside, game, bot, inContest);
      const row = { id: newId(), bot: found.bot, holder: found.holder };
      await inside
        .insertInto('bot_seats')
        .values({ ...row, lease, game, in_contest: flag(inContest), changed_at: timestamp() })
        .execute();
      reservations.push({ ...row, name: found.name, owner: found.owner });
    }
    return reservations;
  });
}

async function freeBot(db: Database, game: string, { name, owner }: WantedBot, inContest: boolean): Promise<OnlineBot> {
  const found = name.includes('\0') ? [] : await onlineBots(db, { bot: fold(name) });
  const bot = found.find(
    (connection) => connection.game === game && (owner === undefined || owner === connection.owner),
  );
  if (!bot) throw new Refusal(409, `the bot ${quote(name)} is offline${found.length > 0 ? ` for ${game}` : ''}`);
  if (!inContest && bot.owner !== null && (await botsDueInContests(db, bot.bot)).size > 0)
    throw new Refusal(409, `the bot ${quote(name)} has a series to play in a contest first`);
  if (bot.playing >= bot.games)
    throw new Refusal(409, `the bot ${quote(name)} is full: it takes ${plural(bot.games, 'match', 'matches')} at once`);
  return bot;
}

export async function offerSeats(db: Database, offers: ReadonlyMap<string, SeatOffer>): Promise<void> {
  await db.transaction().execute(async (inside) => {
    for (const [id, offer] of offers)
      await inside
        .updateTable('bot_seats')
        .set({ offer: JSON.stringify(offer) })
        .where('id', '=', id)
        .execute();
  });
}

export async function markDropped(db: Database, id: string, dropped: boolean): Promise<void> {
  await db
    .updateTable('bot_seats')
    .set({ dropped: flag(dropped) })
    .where('id', '=', id)
    .execute();
}

/** Asks whoever hosts the bot's latest open match to call it off. */
export async function recallBot(db: Database, { bot, game, holder }: OnlineBot): Promise<void> {
  const latest = db
    .selectFrom('bot_seats')
    .select('id')
    .where((is) => is.and({ bot, game, holder, in_contest: 0 }))
    .where('ending', 'is', null)
    .where('lease', 'in', liveLeases(db))
    .orderBy('changed_at', 'desc')
    .limit(1);
  await db.updateTable('bot_seats').set({ recalled: 1 }).where('id', 'in', latest).execute();
}

export async function recalledSeats(db: Database, lease: string): Promise<string[]> {
  const seats = db.selectFrom('bot_seats').select('id');
  return (await seats.where((is) => is.and({ lease, recalled: 1 })).execute()).map(({ id }) => id);
}

export async function endSeats(db: Database, ids: readonly string[], ending: MatchEnding): Promise<void> {
  await db
    .updateTable('bot_seats')
    .set({ ending: JSON.stringify(ending), changed_at: timestamp() })
    .where('id', 'in', ids)
    .execute();
}

export interface SeatNews {
  readonly id: string;
  readonly connection: string;
  readonly offer: SeatOffer;
  readonly dropped: boolean;
  readonly ending?: MatchEnding;
}

/** The seats of the bots that are connected under a lease, the oldest first. */
export async function seatsToDeliver(db: Database, lease: string): Promise<SeatNews[]> {
  const rows = await db
    .selectFrom('bot_seats as seat')
    .innerJoin('bot_connections as connection', (join) =>
      join
        .onRef('seat.bot', '=', 'connection.bot')
        .onRef('seat.game', '=', 'connection.game')
        .onRef('seat.holder', '=', 'connection.holder'),
    )
    .select(['seat.id', 'connection.id as connection', 'offer', 'dropped', 'ending'])
    .where('connection.lease', '=', lease)
    .orderBy('changed_at')
    .execute();
  return rows.flatMap(({ id, connection, dropped, ...row }) => {
    const offer = readColumn('bot_seats.offer', row.offer);
    return offer
      ? { id, connection, offer, dropped: dropped === 1, ending: readColumn('bot_seats.ending', row.ending) }
      : [];
  });
}

/** Ends the seats, and forgets the connections, of processes that have died. */
export async function sweep(db: Database): Promise<void> {
  await db.transaction().execute(async (inside) => {
    await inside
      .updateTable('bot_seats')
      .set({ ending: JSON.stringify(LOST), changed_at: timestamp() })
      .where('ending', 'is', null)
      .where('lease', 'not in', liveLeases(inside))
      .execute();
    await inside
      .deleteFrom('bot_seats')
      .where('ending', 'is not', null)
      .where('changed_at', '<', timestamp(-ENDING_KEPT_MS))
      .execute();
    await inside.deleteFrom('bot_connections').where('lease', 'not in', liveLeases(inside)).execute();
    await inside.deleteFrom('bot_leases').where('until', '<', timestamp()).execute();
  });
}
