import type { MatchResult } from '../../shared/replay/result.ts';
import type { LiveMatch } from '../live/live-match.ts';
import type { Archive } from '../store/archive.ts';
import { type Database, timestamp } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';

// What the channel at /tv has to choose from, the best first.

const RECENT = 30;
const CONTESTS = 3;
const FEWEST_TURNS = 8;
/** A match that is played faster than this share of its game's tick cannot be followed. */
const FASTEST_TICK = 1 / 8;

export interface RecentMatch {
  readonly id: string;
  /** Its contest's title, if it has one. */
  readonly contest?: string;
  readonly result: MatchResult;
}

/** The contests that are showing a series, each with its latest packet's number. */
export function liveContests(db: Database): Promise<{ contest: string; seq: number }[]> {
  return db
    .selectFrom('broadcasts')
    .select(['contest', 'seq'])
    .where('on_air', '=', 1)
    .where('showing', 'is not', null)
    .where('lease_until', '>', timestamp())
    .orderBy('contest')
    .execute();
}

/** One that may be seen whole comes first, then one with more remote players, then the one with more still to come. */
export function liveMatches(matches: readonly LiveMatch[]): LiveMatch[] {
  const isWatchable = ({ status, plan, remoteSeats }: LiveMatch): boolean =>
    status === 'running' &&
    !plan.unlisted &&
    (remoteSeats.length > 0 || plan.tickMs >= FASTEST_TICK * plan.game.tickMs);
  const appeal = ({ open, remoteSeats }: LiveMatch): number => (open ? 10 : 0) + remoteSeats.length;
  return matches.filter(isWatchable).sort((a, b) => appeal(b) - appeal(a) || a.turn - b.turn);
}

/** Public matches that were played out without a fault. One with a winner comes before a draw, and a close one before a rout. */
export async function recentMatches(db: Database, archive: Archive): Promise<RecentMatch[]> {
  const casual = (await archive.recent(RECENT)).flatMap(({ id, result }) => (result ? [{ id, result }] : []));
  return [...casual, ...(await contestGames(db))]
    .filter(({ result }) => result.turns >= FEWEST_TURNS && result.seats.every(({ verdict }) => verdict === 'ok'))
    .sort((a, b) => appealOf(b.result) - appealOf(a.result));
}

function appealOf({ winner, seats }: MatchResult): number {
  const [best, second = 0] = seats.map(({ score }) => score).sort((a, b) => b - a);
  const closeness = best > 0 ? Math.max(0, second) / best : 0;
  return (winner === null ? 0 : 1) + closeness;
}

async function contestGames(db: Database): Promise<RecentMatch[]> {
  const contests = db.selectFrom('contests').select(['id', 'definition']).orderBy('created_at', 'desc').limit(CONTESTS);
  const games: RecentMatch[] = [];
  for (const { id, definition } of await contests.execute()) {
    const series = db.selectFrom('series').select('id').where('contest', '=', id).where('status', '=', 'done');
    const rows = await db
      .selectFrom('games')
      .select(['id', 'result'])
      .where('series', 'in', series.orderBy('revision', 'desc').limit(RECENT))
      .where('shown', '=', 1)
      .limit(RECENT)
      .execute();
    const contest = readColumn('contests.definition', definition).title;
    games.push(...rows.map((row) => ({ id: row.id, contest, result: readColumn('games.result', row.result) })));
  }
  return games;
}
