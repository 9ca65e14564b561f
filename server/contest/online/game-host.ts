import { websocketTerms } from '../../../shared/contest/definition.ts';
import { STAND_IN } from '../../../shared/formats/seating.ts';
import type { Fixture } from '../../../shared/formats/series.ts';
import { endsMatch } from '../../../shared/replay/resignation.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import { LIMITS } from '../../base/limits.ts';
import { outlastOutage } from '../../base/outage.ts';
import type { Player } from '../../bots/player.ts';
import type { LiveMatch, LivePlan } from '../../live/live-match.ts';
import type { OnlineBot } from '../../live/online/directory.ts';
import type { OnlineMatches } from '../../live/online/matches.ts';
import { recallBot } from '../../live/online/seats.ts';
import { seatInRoom } from '../../live/plan.ts';
import type { MatchRegistry } from '../../live/registry.ts';
import { RecordKeeper } from '../../match/record-keeper.ts';
import { RemoteSeat } from '../../match/remote-seat.ts';
import type { Database } from '../../store/database.ts';
import { type Contest, findContest } from '../contest.ts';
import { planGame, recordGame, type Series } from '../series/games.ts';
import type { SubmissionRunner } from '../submission-runner.ts';
import { connectionsOf, type Entry, entriesAmong } from './entries.ts';
import { Waits } from './waits.ts';

/** Added to the first move's time, as a bot's process may start only when it has a seat. */
const STARTUP_MS = 5000;

/** The submissions that forfeit a game, because their bots are offline. */
export type Absentees = readonly string[];

export interface HostedGame {
  readonly match: LiveMatch;
  /** Settles when every online bot has taken its seat or has forfeited. */
  readonly seated: Promise<void>;
  /** Settles when the game is over and stored. */
  readonly result: Promise<MatchResult>;
}

/** Plays a contest's games in rooms that no route lists: those on air, and those in which an online bot has a seat. */
export class GameHost {
  private readonly waits = new Waits();

  constructor(
    private readonly db: Database,
    private readonly registry: MatchRegistry,
    private readonly runner: SubmissionRunner,
    private readonly online: OnlineMatches,
  ) {}

  /** Gives nothing while the series' next game must wait for an online bot. Ask again every second or so. */
  async absenteesOf(series: Series): Promise<Absentees | undefined> {
    const entries = [...(await this.entriesOf(series)).values()];
    if (entries.length === 0) return [];
    await this.online.settled();
    const contest = await findContest(this.db, series.contest);
    return this.absenteesAmong(contest, series.id, entries, await connectionsOf(this.db, contest, entries));
  }

  /**
   * As `absenteesOf`, for a caller that has read the entries and connections of many series at once. The series
   * of one `occasion` wait for a bot once between them.
   */
  async absenteesAmong(
    contest: Contest,
    occasion: string,
    entries: readonly Entry[],
    connections: ReadonlyMap<string, OnlineBot>,
  ): Promise<Absentees | undefined> {
    const waitMs = 1000 * websocketTerms(contest.definition).waitSeconds;
    const hasLasted = (holds: boolean, what: string): boolean => {
      if (!holds) this.waits.end(`${occasion} ${what}`);
      return holds && this.waits.isOver(`${occasion} ${what}`, waitMs);
    };
    const absentees: string[] = [];
    let isReady = true;
    for (const { submission } of entries) {
      const bot = connections.get(submission);
      const isFull = bot !== undefined && bot.playing >= bot.games;
      if (hasLasted(!bot, `offline ${submission}`)) absentees.push(submission);
      else if (!bot || isFull) isReady = false;
      if (hasLasted(isFull && bot.inContests < bot.games, `busy ${submission}`) && bot) await recallBot(this.db, bot);
    }
    return isReady ? absentees : undefined;
  }

  /** Refuses with 409 if an online bot has gone, or filled up, since it was found ready. */
  async host(
    series: Series,
    fixture: Fixture,
    absentees: Absentees,
    staging: Partial<LivePlan> = {},
  ): Promise<HostedGame> {
    const { db, runner } = this;
    const { game, definition } = await findContest(db, series.contest);
    const { terms, sides, readOnly } = await planGame(db, series, fixture);
    const { allowanceMs, waitSeconds } = websocketTerms(definition);
    const patienceMs = Math.min(1000 * waitSeconds, LIMITS.returnMs);
    const remoteTerms = {
      moveMs: game.clock.moveMs + allowanceMs,
      firstMoveMs: game.clock.firstMoveMs + allowanceMs + STARTUP_MS,
      returnMs: patienceMs,
    };
    const entries = await this.entriesOf(series);
    const keeper = new RecordKeeper();
    const players: Player[] = [];
    for (let seat = 0; seat < (terms.seats ?? sides.length); seat++) {
      const side = sides.at(seat);
      if (side && entries.has(side.submission)) {
        players.push(new RemoteSeat(game, seat, { name: side.name, ...remoteTerms }));
      } else {
        const entrant = side ? await runner.enter(side.submission, side.name, readOnly) : STAND_IN;
        players.push(seatInRoom(entrant, { game, seat, seed: terms.seed, onLog: keeper.logOf(seat) }));
      }
    }

    const absentSeats = [...sides.keys()].filter((seat) => absentees.includes(sides[seat].submission));
    const isDecided = endsMatch(absentSeats.length, players.length);
    const wanted = sides.map(({ submission }) =>
      isDecided || absentees.includes(submission) ? undefined : entries.get(submission),
    );
    const plan = { game, terms, players, tickMs: 0, unlisted: true, ...staging };
    const match = await (wanted.some(Boolean)
      ? this.online.host(plan, wanted, { series: { id: series.id, held: series.held === 1 } })
      : this.registry.host(plan));
    match.forfeit(absentSeats, `it was offline for ${waitSeconds} s`);

    const result = match.finished.then(async (report) => {
      for (const seat of sides.keys()) {
        const log = match.remoteSeat(seat)?.botLog;
        if (log) keeper.logOf(seat)(Buffer.from(log.text()));
      }
      await outlastOutage(() => recordGame(db, series, fixture, keeper.finish(report)));
      return report.result;
    });
    return { match, result, seated: forfeitLatecomers(match, Math.max(patienceMs, STARTUP_MS)) };
  }

  /** The series' online bots, by submission. */
  entriesOf({ sides }: Series): Promise<Map<string, Entry>> {
    return entriesAmong(
      this.db,
      sides.map(({ submission }) => submission),
    );
  }
}

/** Settles when the match has begun, which it does without the bots that have not connected to their seats in time. */
function forfeitLatecomers(match: LiveMatch, patienceMs: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      match.forfeit(match.missingSeats, `it did not take its seat within ${patienceMs / 1000} s`);
    }, patienceMs);
    const check = (): void => {
      if (match.status === 'waiting' && match.missingSeats.length > 0 && !match.resignations.endMatch) return;
      clearTimeout(timer);
      match.off('change', check);
      resolve();
    };
    match.on('change', check);
    check();
  });
}
