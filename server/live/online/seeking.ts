import { randomInt } from 'node:crypto';
import { ONLINE_PREFIX } from '../../../shared/api/online.ts';
import { InputError } from '../../../shared/base/errors.ts';
import { FIRST_RATING } from '../../../shared/formats/ladder.ts';
import { seatCount } from '../../../shared/game/setup.ts';
import { LIMITS } from '../../base/limits.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Database, timestamp } from '../../store/database.ts';
import type { Connection } from './connection.ts';
import { botsDueInContests, type OnlineBot, onlineBots } from './directory.ts';
import type { BotHub } from './hub.ts';
import type { OnlineMatches } from './matches.ts';
import { chooseOpponents } from './pairing.ts';
import { RATING_UNIT } from './ratings.ts';

const ROUND_MS = 500;
/** Every match is stored for good, so those of a bot that stays for days come ever less often, down to two a minute. */
const REST_STEP_MS = 250;
const LONGEST_REST_MS = 30_000;

interface SeekingBot extends OnlineBot {
  readonly rating: number;
  free: boolean;
}

/** Finds matches for this server's bots that have asked to be kept busy. Their opponents may be on any server. */
export class Seeking {
  /** Since when each free connection has waited, the longest first. */
  private readonly waiting = new Map<string, number>();
  private readonly rounds = new PeriodicTask('pairing online bots', ROUND_MS, () => this.pair());
  private stopping = false;

  constructor(
    private readonly db: Database,
    private readonly hub: BotHub,
    private readonly matches: OnlineMatches,
  ) {}

  stop(): Promise<void> {
    this.stopping = true;
    return this.rounds.stop();
  }

  private async pair(): Promise<void> {
    if (!this.hub.hasSeekers) return;
    const seekers = await this.seekers();
    const ours = new Map(seekers.filter(({ id, free }) => free && this.hub.find(id)).map((bot) => [bot.id, bot]));
    for (const id of this.waiting.keys()) if (!ours.has(id)) this.waiting.delete(id);
    for (const id of ours.keys()) if (!this.waiting.has(id)) this.waiting.set(id, performance.now());

    for (const [id, since] of this.waiting) {
      const [seeker, connection] = [ours.get(id), this.hub.find(id)];
      if (!seeker || !connection?.listing || this.stopping) continue;
      const wish = { seeker, waitedMs: performance.now() - since, seats: seatCount(connection.listing.game) };
      const others = seekers.filter(({ game }) => game === seeker.game);
      const opponents = chooseOpponents(wish, others, Math.random);
      if (opponents) await this.begin(connection, seeker, opponents);
    }
  }

  private async seekers(): Promise<SeekingBot[]> {
    const { db } = this;
    const rows = await db
      .selectFrom('bot_connections as connection')
      .innerJoin('bot_ratings as rated', (join) =>
        join.onRef('rated.bot', '=', 'connection.bot').onRef('rated.game', '=', 'connection.game'),
      )
      .select(['id', 'rating'])
      .where('seeks_after', 'is not', null)
      .execute();
    const ratings = new Map(rows.map(({ id, rating }) => [id, rating / RATING_UNIT]));
    const now = timestamp();
    const due = await botsDueInContests(db);
    return (await onlineBots(db, { seeking: true })).map((bot) => ({
      ...bot,
      rating: ratings.get(bot.id) ?? FIRST_RATING,
      free: bot.playing < bot.games && (bot.seeks_after ?? now) <= now && !due.has(bot.bot),
    }));
  }

  private async begin(connection: Connection, seeker: SeekingBot, opponents: (SeekingBot | string)[]): Promise<void> {
    const seats: { bot: string }[] = [];
    for (const who of [seeker, ...opponents]) {
      seats.splice(randomInt(seats.length + 1), 0, { bot: typeof who === 'string' ? who : ONLINE_PREFIX + who.name });
      if (typeof who !== 'string') await this.rest(who);
    }
    const request = { game: seeker.game, seats, tickMs: 0, moveMs: LIMITS.seekMoveMs };
    await this.matches.challenge(request, connection.arrival.visitor).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      const lostRace = error instanceof Refusal && error.status === 409;
      if (!lostRace) connection.note({ kind: 'problem', text: `No match could be found for it: ${error.message}.` });
    });
  }

  private async rest(bot: SeekingBot): Promise<void> {
    bot.free = false;
    this.waiting.delete(bot.id);
    const restMs = Math.min(LONGEST_REST_MS, REST_STEP_MS * bot.sought) / bot.games;
    await this.db
      .updateTable('bot_connections')
      .set({ sought: bot.sought + 1, seeks_after: timestamp(restMs) })
      .where('id', '=', bot.id)
      .execute();
  }
}
