import type { BotProfile, BotStanding } from '../../../shared/api/online.ts';
import { quote } from '../../../shared/base/text.ts';
import { Refusal } from '../../base/refusal.ts';
import { fold } from '../../store/accounts/names.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { type BotFilter, onlineBots } from './directory.ts';
import { RATING_UNIT } from './ratings.ts';

/** What anyone may know of the bots. */

const SETTLED_AFTER = 10;
const MOST_OFFLINE = 1000;
const LEADERS = 100;
const RECENT = 20;

/** Each bot in each of its games: those that are online, and then the best of the others. A banned owner's are left out. */
export async function standings(db: Database, filter: Pick<BotFilter, 'game' | 'bot'> = {}): Promise<BotStanding[]> {
  let query = db
    .selectFrom('bot_ratings')
    .innerJoin('bots', 'bots.id', 'bot')
    .innerJoin('user', 'user.id', 'bots.owner')
    .select(['bot', 'game', 'bots.name', 'user.name as owner', 'rating', 'rated', 'wins', 'draws', 'losses'])
    .where('bots.owner', 'not in', db.selectFrom('profiles').select('person').where('banned', '=', 1));
  if (filter.game !== undefined) query = query.where('game', '=', filter.game);
  if (filter.bot !== undefined) query = query.where('bot', '=', filter.bot);

  const bots = new Map<string, BotStanding>();
  for (const { bot, rating, rated, ...row } of await query.execute()) {
    const shown = { rating: rated > 0 ? Math.round(rating / RATING_UNIT) : null, provisional: rated < SETTLED_AFTER };
    bots.set(`${row.game} ${bot}`, { ...row, ...shown, online: false, playing: 0 });
  }
  for (const { bot, name, game, playing, inContests } of await onlineBots(db, filter)) {
    const guest = { name, game, owner: null, rating: null, provisional: true, wins: 0, draws: 0, losses: 0 };
    bots.set(`${game} ${bot}`, {
      ...(bots.get(`${game} ${bot}`) ?? guest),
      online: true,
      playing: playing - inContests,
    });
  }
  const ranked = [...bots.values()].sort(bestFirst);
  return [...ranked.filter(({ online }) => online), ...ranked.filter(({ online }) => !online).slice(0, MOST_OFFLINE)];
}

export async function leaderboard(db: Database, game: string): Promise<BotStanding[]> {
  return (await standings(db, { game }))
    .filter(({ rating }) => rating !== null)
    .sort(bestFirst)
    .slice(0, LEADERS);
}

export async function profile(db: Database, name: string): Promise<BotProfile> {
  const bot = fold(name);
  if (bot === 'online')
    throw new Refusal(400, 'open this address as a WebSocket; a proxy in between must pass the Upgrade header on');
  const games = await standings(db, { bot });
  if (games.length === 0) throw new Refusal(404, `no bot called ${quote(name)} is online or has an owner`);
  const rows = await db
    .selectFrom('bot_results')
    .innerJoin('matches', 'matches.id', 'match_id')
    .select(['summary', 'seat', 'change', 'unrated'])
    .where('bot', '=', bot)
    .orderBy('at', 'desc')
    .limit(RECENT)
    .execute();
  const recent = rows.map(({ summary, ...row }) => ({ ...row, match: readColumn('matches.summary', summary) }));
  return { name: games[0].name, games, recent };
}

/** A lucky start does not top the list: provisional ratings come after settled ones. */
function bestFirst(a: BotStanding, b: BotStanding): number {
  return (
    Number(a.rating === null) - Number(b.rating === null) ||
    Number(a.provisional) - Number(b.provisional) ||
    (b.rating ?? 0) - (a.rating ?? 0) ||
    (a.name < b.name ? -1 : 1)
  );
}
