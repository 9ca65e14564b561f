import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { type BackupStatus, backupStatus } from '../../../shared/api/people.ts';
import { messageOf } from '../../../shared/base/errors.ts';
import { shorten } from '../../../shared/base/text.ts';
import { log } from '../../base/log.ts';
import { watchGauge } from '../../base/metrics.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { newId } from '../../base/secret.ts';
import { type Database, timestamp } from '../database.ts';
import { Setting } from './setting.ts';

export interface BackupSchedule {
  readonly folder: string;
  readonly hours: number;
  readonly kept: number;
  write(path: string, signal: AbortSignal): Promise<unknown>;
}

const CHECK_MS = 20_000;
const LEASE_MS = 3 * CHECK_MS;
const RETRY_MS = 10 * 60_000;
/** Nothing else in the folder is ever removed. A draft is what a killed backup leaves. */
const OWN_FILE = /^ringside-\d{4}-\d\d-\d\dT[\d-]+Z\.backup(?<draft>\.\d+\.part)?$/;

const stateShape = backupStatus.omit({ running: true }).extend({
  /** An organiser has asked for one. */
  wanted: z.boolean(),
  lease: z.object({ owner: z.string(), until: z.string() }).nullable(),
});
type State = z.infer<typeof stateShape>;
const STATE = new Setting<State>('backups', stateShape, { last: null, failure: null, wanted: false, lease: null });

export async function readBackupStatus(db: Database): Promise<BackupStatus> {
  const state = await STATE.read(db);
  return { running: state.wanted || isLeased(state), last: state.last, failure: state.failure };
}

export function watchBackups(db: Database): void {
  watchGauge('ringside_backup_age_seconds', 'Since the last scheduled backup, or +Inf before the first', async () => {
    const { last } = await STATE.read(db);
    return last ? (Date.now() - Date.parse(last.at)) / 1000 : Number.POSITIVE_INFINITY;
  });
  watchGauge('ringside_backup_failed', '1 if the latest scheduled backup failed', async () =>
    (await STATE.read(db)).failure ? 1 : 0,
  );
}

/** Whichever server takes the lease writes the backup that is due. */
export class ScheduledBackups {
  private readonly id = newId();
  private readonly stopping = new AbortController();
  private readonly task = new PeriodicTask('the scheduled backup', CHECK_MS, () => this.runIfDue());

  constructor(
    private readonly db: Database,
    readonly schedule: BackupSchedule,
  ) {}

  async request(): Promise<void> {
    await STATE.change(this.db, (state) => ({ ...state, wanted: true }));
    this.task.nudge();
  }

  stop(): Promise<void> {
    this.stopping.abort();
    return this.task.stop();
  }

  private async runIfDue(): Promise<void> {
    if (!this.isDue(await STATE.read(this.db))) return;
    const take = (state: State): State | undefined =>
      this.isDue(state) ? { ...state, wanted: false, lease: this.lease() } : undefined;
    if (!(await STATE.change(this.db, take))) return;
    const renewal = new PeriodicTask("renewing the backup's lease", CHECK_MS, () =>
      this.amend({ lease: this.lease() }),
    );
    const outcome = await this.write().catch((err: unknown): Partial<State> => {
      if (this.stopping.signal.aborted) return {};
      log.error({ err }, 'the scheduled backup failed');
      return { failure: { at: timestamp(), error: shorten(messageOf(err), 500) } };
    });
    await renewal.stop();
    await this.amend({ ...outcome, lease: null });
  }

  private isDue(state: State): boolean {
    const { wanted, failure, last } = state;
    if (isLeased(state)) return false;
    if (wanted) return true;
    if (failure) return failure.at < timestamp(-RETRY_MS);
    return last === null || last.at < timestamp(-this.schedule.hours * 3600_000);
  }

  private lease(): State['lease'] {
    return { owner: this.id, until: timestamp(LEASE_MS) };
  }

  private async amend(changes: Partial<State>): Promise<void> {
    await STATE.change(this.db, (state) => (state.lease?.owner === this.id ? { ...state, ...changes } : undefined));
  }

  /** Older files go only once the new one is whole. */
  private async write(): Promise<Partial<State>> {
    const { folder, kept, write } = this.schedule;
    const at = timestamp();
    const file = `ringside-${at.replace(/[:.]/g, '-')}.backup`;
    await write(join(folder, file), this.stopping.signal);
    const { size: bytes } = await stat(join(folder, file));
    const others = (await readdir(folder)).filter((name) => name !== file && OWN_FILE.test(name));
    const whole = others.filter((name) => !OWN_FILE.exec(name)?.groups?.draft);
    const staying = whole
      .sort()
      .reverse()
      .slice(0, kept - 1);
    for (const name of others) if (!staying.includes(name)) await rm(join(folder, name), { force: true });
    log.info({ file, bytes }, 'a backup was written');
    return { last: { at, file, bytes }, failure: null };
  }
}

function isLeased({ lease }: State): boolean {
  return lease !== null && lease.until > timestamp();
}
