import { messageOf } from '../../../shared/base/errors.ts';
import { nextFixture } from '../../../shared/formats/series.ts';
import { log } from '../../base/log.ts';
import { metrics } from '../../base/metrics.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { Refusal } from '../../base/refusal.ts';
import type { LiveMatch } from '../../live/live-match.ts';
import { type Lease, liveLeases } from '../../live/online/lease.ts';
import type { Database } from '../../store/database.ts';
import { findContest } from '../contest.ts';
import { type Job, PRIORITY, postpone, readyOnlineJobs, removeJobs } from '../queue/queue.ts';
import { loadSeries } from '../series/games.ts';
import { type Side, withSides } from '../series/sides.ts';
import { connectionsOf, type Entry, entriesAmong } from './entries.ts';
import type { Absentees, GameHost } from './game-host.ts';

const POLL_MS = 500;
/** Bots usually take their seats within this time. A game that lacks one after it gives up its slot. */
const ARRIVAL_MS = 2000;

interface Running {
  readonly startedAt: number;
  readonly bots: readonly string[];
  match?: LiveMatch;
  done?: Promise<void>;
}

/**
 * Plays the queued series that have an online bot, which a worker cannot, as it has no port. Each game is claimed
 * under the server's lease, so it is played again if the server dies. A series that waits for a bot takes no slot.
 */
export class OnlineJobs {
  private readonly running = new Map<string, Running>();
  private readonly poller = new PeriodicTask("playing online bots' series", POLL_MS, () => this.poll());
  private stopping = false;

  constructor(
    private readonly db: Database,
    private readonly lease: Lease,
    private readonly games: GameHost,
    private readonly slots: number,
  ) {}

  /** Begins no more games. */
  stop(): Promise<void> {
    this.stopping = true;
    return this.poller.stop();
  }

  /** Settles when the games that have begun are stored or given up. */
  async close(): Promise<void> {
    await Promise.all([...this.running.values()].map(({ done }) => done));
  }

  private get hasSlot(): boolean {
    const isWaiting = ({ startedAt, match }: Running): boolean =>
      performance.now() - startedAt > ARRIVAL_MS && match !== undefined && match.missingSeats.length > 0;
    return !this.stopping && [...this.running.values()].filter((game) => !isWaiting(game)).length < this.slots;
  }

  private async poll(): Promise<void> {
    const { db } = this;
    const queued = (await readyOnlineJobs(db)).filter(({ id }) => !this.running.has(id));
    if (queued.length === 0) return;
    const claimed = await claimedJobs(db);
    const ready = queued.filter(({ id, lease }) => lease === this.lease.id || !claimed.includes(id));
    const [jobs, onAir] = [await withSides(db, ready), await withSides(db, await seriesOnAir(db))];
    const entries = await entriesAmong(
      db,
      [...jobs, ...onAir].flatMap(({ sides }) => sides.map(({ submission }) => submission)),
    );
    const entriesIn = ({ sides }: { sides: Side[] }): Entry[] =>
      sides.flatMap(({ submission }) => entries.get(submission) ?? []);
    // A bot that is on air is kept for that. One that has just been given a game may not have its seat yet.
    const taken = new Set([
      ...onAir.flatMap(entriesIn).map(({ bot }) => bot),
      ...[...this.running.values()].flatMap(({ match, bots }) => (match ? [] : bots)),
    ]);

    const playable = new Map<string, Absentees | undefined>();
    for (const id of new Set(jobs.map(({ contest }) => contest))) {
      const contest = await findContest(db, id);
      const connections = await connectionsOf(db, contest, [...entries.values()]);
      for (const job of jobs.filter((one) => one.contest === id))
        playable.set(job.id, await this.games.absenteesAmong(contest, occasionOf(job), entriesIn(job), connections));
    }
    for (const job of jobs) {
      const absentees = playable.get(job.id);
      const bots = entriesIn(job).map(({ bot }) => bot);
      if (!absentees || bots.some((bot) => taken.has(bot)) || !this.hasSlot) continue;
      for (const bot of bots) taken.add(bot);
      this.begin(job, absentees, { startedAt: performance.now(), bots });
    }
  }

  private begin(job: Job, absentees: Absentees, running: Running): void {
    this.running.set(job.id, running);
    running.done = this.run(job, absentees, running)
      .catch((err: unknown) => log.error({ err, job: job.id }, 'a job could not be put back'))
      .finally(() => this.running.delete(job.id));
  }

  private async run(job: Job, absentees: Absentees, running: Running): Promise<void> {
    const { db, lease } = this;
    const { id, kind, contest } = job;
    const release = await lease.hold();
    try {
      if (!(await claim(db, id, lease.id))) return;
      await this.playGame(id, absentees, running);
      metrics.jobs.inc({ kind, outcome: 'done' });
      this.poller.nudge();
    } catch (err) {
      const lostRace = err instanceof Refusal && err.status === 409;
      if (lostRace || this.stopping) return;
      log.error({ err, job: id, kind, contest }, 'the host failed, so the job will be run again');
      metrics.jobs.inc({ kind, outcome: 'failed' });
      await postpone(db, job, messageOf(err));
    } finally {
      release();
      await db
        .updateTable('jobs')
        .set({ lease: null })
        .where((is) => is.and({ id, lease: lease.id }))
        .execute();
    }
  }

  private async playGame(id: string, absentees: Absentees, running: Running): Promise<void> {
    const series = await loadSeries(this.db, id);
    const fixture = series?.status === 'pending' ? nextFixture(series.terms.rules, series.games) : undefined;
    if (!series || !fixture) return removeJobs(this.db, [id]);
    const { match, result } = await this.games.host(series, fixture, absentees);
    running.match = match;
    await result;
  }
}

/** A ladder pairs a bot again and again. Waiting each time for one that has gone would keep its opponents from playing. */
function occasionOf({ id, priority }: Job): string {
  return priority === PRIORITY.openEnded ? 'open stages' : id;
}

/** The ids of the jobs that any server is playing. */
export async function claimedJobs(db: Database): Promise<string[]> {
  return (await db.selectFrom('jobs').select('id').where('lease', 'in', liveLeases(db)).execute()).map(({ id }) => id);
}

/** Says whether the job was free. */
async function claim(db: Database, id: string, lease: string): Promise<boolean> {
  const claimed = await db
    .updateTable('jobs')
    .set({ lease })
    .where('id', '=', id)
    .where((is) => is.or([is('lease', 'is', null), is('lease', '=', lease), is('lease', 'not in', liveLeases(db))]))
    .returning('id')
    .executeTakeFirst();
  return claimed !== undefined;
}

/** The series that a broadcast is playing live. */
function seriesOnAir(db: Database): Promise<{ id: string }[]> {
  return db
    .selectFrom('broadcasts')
    .innerJoin('series', 'series.id', 'showing')
    .select('series.id')
    .where((is) => is.and({ on_air: 1, held: 1 }))
    .where('series.id', 'not in', db.selectFrom('jobs').select('jobs.id'))
    .execute();
}
