import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../shared/base/errors.ts';
import { nextFixture } from '../../shared/formats/series.ts';
import { log } from '../base/log.ts';
import { metrics } from '../base/metrics.ts';
import type { Database } from '../store/database.ts';
import { type Job, postpone, type Queue, readyJobs, removeJobs } from './queue/queue.ts';
import { loadSeries, planGame, recordGame } from './series/games.ts';
import type { SubmissionRunner } from './submission-runner.ts';
import { recordBuild } from './submissions.ts';
import { tryOut } from './trial.ts';

/** Takes builds and series from the queue. A series is stored game by game, so whoever takes it next goes on from there. */
export class Worker {
  private stopping = false;

  constructor(
    private readonly db: Database,
    private readonly queue: Queue,
    private readonly runner: SubmissionRunner,
    slots: number,
  ) {
    if (slots > 0) queue.work(slots, (id) => this.run(id));
  }

  /** Finishes the running games, unless that takes longer than `patienceMs`. What is left stays in the queue. */
  async stop(patienceMs: number): Promise<void> {
    this.stopping = true;
    const closed = this.queue.close();
    await Promise.race([closed, sleep(patienceMs, undefined, { ref: false })]);
    await this.runner.close();
    await closed;
  }

  private async run(id: string): Promise<void> {
    const [job] = await readyJobs(this.db, 1, id);
    if (!job || this.stopping) return;
    const { kind, contest } = job;
    try {
      log.debug({ job: id, kind, contest }, 'job started');
      if (kind === 'build') await this.build(job);
      else await this.playSeries(id);
      metrics.jobs.inc({ kind, outcome: 'done' });
    } catch (err) {
      if (this.stopping) return;
      log.error({ err, job: id, kind, contest }, 'the host failed, so the job will be run again');
      metrics.jobs.inc({ kind, outcome: 'failed' });
      await postpone(this.db, job, messageOf(err));
    }
  }

  private async build(job: Job): Promise<void> {
    const built = await this.runner.build(job.id);
    await recordBuild(this.db, job, built, await tryOut(this.db, this.runner.pool, job.contest, built));
  }

  private async playSeries(id: string): Promise<void> {
    const { db } = this;
    do {
      const series = await loadSeries(db, id);
      const fixture = series?.status === 'pending' ? nextFixture(series.terms.rules, series.games) : undefined;
      if (!series || !fixture) return removeJobs(db, [id]);
      await recordGame(db, series, fixture, await this.runner.play(await planGame(db, series, fixture)));
    } while (!this.stopping && (await readyJobs(db, 1, id)).length > 0);
  }
}
