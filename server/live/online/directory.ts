import type { Selectable } from 'kysely';
import { quote } from '../../../shared/base/text.ts';
import { LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Database, timestamp } from '../../store/database.ts';
import type { Tables } from '../../store/tables.ts';
import type { Applicant } from './applicant.ts';
import { liveLeases } from './lease.ts';
import { FIRST_RATING_ROW } from './ratings.ts';

/** Which bots are online. The database holds this, so every server and worker gives the same answer. */

export interface OnlineBot extends Selectable<Tables['bot_connections']> {
  /** How many matches it is in. */
  readonly playing: number;
  /** How many of those are contests' games, of which the public is not told. */
  readonly inContests: number;
}

export interface BotFilter {
  readonly game?: string;
  /** A folded name. */
  readonly bot?: string;
  readonly owners?: readonly string[];
  readonly seeking?: boolean;
}

export async function onlineBots(db: Database, { game, bot, owners, seeking }: BotFilter = {}): Promise<OnlineBot[]> {
  if (owners?.length === 0) return [];
  let query = db
    .selectFrom('bot_connections as connection')
    .selectAll()
    .select((outer) => {
      const seats = outer
        .selectFrom('bot_seats as seat')
        .select(({ fn }) => fn.countAll().as('count'))
        .whereRef('seat.bot', '=', 'connection.bot')
        .whereRef('seat.game', '=', 'connection.game')
        .whereRef('seat.holder', '=', 'connection.holder')
        .where('seat.ending', 'is', null)
        .where('seat.lease', 'in', liveLeases(db));
      return [seats.as('playing'), seats.where('in_contest', '=', 1).as('inContests')];
    })
    .where('connection.lease', 'in', liveLeases(db));
  if (game !== undefined) query = query.where('game', '=', game);
  if (bot !== undefined) query = query.where('bot', '=', bot);
  if (owners !== undefined) query = query.where('owner', 'in', owners);
  if (seeking) query = query.where('seeks_after', 'is not', null);
  const rows = await query.execute();
  return rows.map((row) => ({ ...row, playing: Number(row.playing), inContests: Number(row.inContests) }));
}

/**
 * The folded names of the bots that have a series to play in a contest. They take no open match meanwhile, so that
 * strangers can neither hold the contest up, nor tell from a refusal when a held-back game begins and ends.
 */
export async function botsDueInContests(db: Database, only?: string): Promise<Set<string | null>> {
  const rows = await db
    .selectFrom('submissions')
    .select('online_bot')
    .where('online_bot', only === undefined ? '>' : '=', only ?? '')
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom('sides')
          .innerJoin('series', 'series.id', 'sides.series')
          .select('side')
          .whereRef('sides.submission', '=', 'submissions.id')
          .where('series.status', '=', 'pending'),
      ),
    )
    .execute();
  return new Set(rows.map(({ online_bot }) => online_bot));
}

/** Lists a connection in place of any earlier one of the same holder, and gives the id of that. An owner keeps the name. */
export function listConnection(
  db: Database,
  applicant: Applicant,
  ids: { id: string; lease: string },
): Promise<{ name: string; replaced?: string }> {
  const { bot, holder, owner, games } = applicant;
  const game = applicant.game.id;
  return db.transaction().execute(async (inside) => {
    const namesakes = await onlineBots(inside, { bot });
    if (namesakes.some((other) => other.holder !== holder || !applicant.proven)) throw taken(applicant);
    const name = await claimName(inside, applicant);
    const replaced = namesakes.find((other) => other.game === game)?.id;
    if (owner !== null && !replaced && (await onlineBots(inside, { owners: [owner] })).length >= LIMITS.botsPerAccount)
      throw new Refusal(429, `one account may have at most ${LIMITS.botsPerAccount} bots online`);

    await inside
      .deleteFrom('bot_connections')
      .where((is) => is.and({ bot, game }))
      .where((is) => is.or([is('id', '=', replaced ?? ''), is('lease', 'not in', liveLeases(inside))]))
      .execute();
    const added = await inside
      .insertInto('bot_connections')
      .values({ ...ids, bot, name, game, holder, owner, games, seeks_after: applicant.seeks ? timestamp() : null })
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst();
    if (!added) throw taken(applicant);
    return { name, replaced };
  });
}

/** Gives the name as its owner first spelt it. */
export async function claimName(
  db: Database,
  applicant: Pick<Applicant, 'bot' | 'name' | 'owner' | 'game'>,
): Promise<string> {
  const { bot, name, owner } = applicant;
  const find = db.selectFrom('bots').select(['name', 'owner']).where('id', '=', bot);
  if (owner !== null && !(await find.executeTakeFirst())) {
    if ((await db.selectFrom('bots').select('id').where('owner', '=', owner).execute()).length >= LIMITS.botNames)
      throw new Refusal(409, `one account may own at most ${LIMITS.botNames} names: use one that you have`);
    await db
      .insertInto('bots')
      .values({ id: bot, name, owner, created_at: timestamp() })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  const known = await find.executeTakeFirst();
  if (!known) return name;
  if (known.owner !== owner)
    throw new Refusal(409, `the name ${quote(name)} is taken: choose another, or connect with its owner's token`);
  await db
    .insertInto('bot_ratings')
    .values({ bot, game: applicant.game.id, ...FIRST_RATING_ROW })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return known.name;
}

export function taken({ name }: Applicant): Refusal {
  return new Refusal(409, `the name ${quote(name)} is taken by a bot that is online: choose another`);
}
