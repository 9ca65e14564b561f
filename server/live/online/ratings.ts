import type { MatchRequest } from '../../../shared/api/matches.ts';
import { FIRST_RATING, FIRST_VARIABILITY, rateByRank } from '../../../shared/formats/ladder.ts';
import type { Game } from '../../../shared/game/contract.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import { LIMITS } from '../../base/limits.ts';
import { type Database, timestamp } from '../../store/database.ts';

/** Stored ratings are in thousandths of a point. */
export const RATING_UNIT = 1000;
export const FIRST_RATING_ROW = { rating: FIRST_RATING * RATING_UNIT, variability: FIRST_VARIABILITY * RATING_UNIT };

/** These are conventions. They never move, or an author could raise one with a bot that loses, and then beat it. */
export const BUILTIN_RATINGS: ReadonlyMap<string, number> = new Map([
  ['builtin:idle', 400],
  ['builtin:random', 600],
  ['builtin:strong', 1600],
]);
const BUILTIN_VARIABILITY = 50;
const DAY_MS = 24 * 3600_000;

/** Who is in a seat: a bot with an owner, a built-in bot with a rating, or someone else. */
export type Contender = { readonly bot: string; readonly owner: string } | { readonly rating: number } | undefined;

/** Why a challenge is not rated: its maker chose something that could favour one side. */
export function whyUnfair(request: MatchRequest, game: Game): string | undefined {
  const { seed, mapText, open, moveMs, tickMs = 0, options = {} } = request;
  if (seed !== undefined || mapText !== undefined) return 'its challenger chose the seed or drew the map';
  if (open) return 'it was open, so the fog could be lifted';
  if (Object.entries(options).some(([name, value]) => value !== game.options[name]?.default))
    return "its challenger changed the game's options";
  const tickIsClock = game.clock.late === 'latch' && tickMs > 0 && tickMs < game.tickMs;
  if (moveMs === undefined ? tickIsClock : moveMs < LIMITS.seekMoveMs) return 'its challenger shortened the clock';
  return undefined;
}

/** Adds a match to the records of the bots that have owners, and rates it if it may be. Call it in a transaction. */
export async function recordMatch(
  db: Database,
  { id, result, unfair }: { id: string; result: MatchResult; unfair?: string },
  contenders: readonly Contender[],
): Promise<void> {
  const { game } = result;
  const rows = new Map<string, { rating: number; variability: number }>();
  // Updating a row locks it. Every server does so in the same order, so that none waits for another for ever.
  for (const bot of contenders.flatMap((who) => (who && 'bot' in who ? who.bot : [])).sort()) {
    const row = await db
      .updateTable('bot_ratings')
      .set({ game })
      .where((is) => is.and({ bot, game }))
      .returning(['rating', 'variability'])
      .executeTakeFirst();
    if (row) rows.set(bot, { rating: row.rating / RATING_UNIT, variability: row.variability / RATING_UNIT });
  }
  if (rows.size === 0) return;

  const before = contenders.flatMap((who) => {
    if (!who) return [];
    return 'bot' in who ? (rows.get(who.bot) ?? []) : { rating: who.rating, variability: BUILTIN_VARIABILITY };
  });
  const owners = contenders.flatMap((who) => (who && 'owner' in who ? who.owner : []));
  const unrated =
    before.length < contenders.length
      ? 'only bots with owners, and built-in ones, have ratings'
      : (unfair ?? (await whyNotRivals(db, game, owners, contenders.length)));
  const ranks = result.seats.map(({ rank }) => rank);
  const after = unrated === undefined ? rateByRank(before, ranks) : undefined;

  for (const [seat, who] of contenders.entries()) {
    if (!who || !('bot' in who) || !rows.has(who.bot)) continue;
    const { bot } = who;
    const change = after ? Math.round(after[seat].rating) - Math.round(before[seat].rating) : null;
    const added = await db
      .insertInto('bot_results')
      .values({ match_id: id, seat, bot, game, change, unrated: unrated ?? null, at: timestamp() })
      .onConflict((conflict) => conflict.doNothing())
      .returning('seat')
      .executeTakeFirst();
    // A commit whose answer was lost may have been stored all the same.
    if (!added) return;
    const tally = result.winner === seat ? 'wins' : ranks[seat] === 1 ? 'draws' : 'losses';
    await db
      .updateTable('bot_ratings')
      .set(tally, (is) => is(tally, '+', 1))
      .set((is) =>
        after
          ? {
              rating: Math.round(after[seat].rating * RATING_UNIT),
              variability: Math.round(after[seat].variability * RATING_UNIT),
              rated: is('rated', '+', 1),
            }
          : {},
      )
      .where((is) => is.and({ bot, game }))
      .execute();
  }
}

/** Accounts are free to make, so what one can gain from another in a day is limited too. */
async function whyNotRivals(db: Database, game: string, owners: string[], seats: number): Promise<string | undefined> {
  if (seats === 1) return 'it had no opponent';
  if (new Set(owners).size < owners.length) return 'two of its bots have the same owner';
  if (owners.length === 1) return undefined;
  const tooFamiliar = await db
    .selectFrom('bots as one')
    .innerJoin('bot_results as ours', 'ours.bot', 'one.id')
    .innerJoin('bot_results as theirs', 'theirs.match_id', 'ours.match_id')
    .innerJoin('bots as other', 'other.id', 'theirs.bot')
    .select('one.owner')
    .where('one.owner', 'in', owners)
    .where('other.owner', 'in', owners)
    .whereRef('one.owner', '<', 'other.owner')
    .where('ours.game', '=', game)
    .where('ours.at', '>', timestamp(-DAY_MS))
    .where('ours.change', 'is not', null)
    .groupBy(['one.owner', 'other.owner'])
    .having(({ fn }) => fn.countAll(), '>=', LIMITS.ratedMeetings)
    .executeTakeFirst();
  return tooFamiliar && `its owners had already played ${LIMITS.ratedMeetings} rated matches in a day`;
}
