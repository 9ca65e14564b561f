import { PACKET_MS } from '../../shared/broadcast/packet.ts';
import { log } from '../base/log.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import { newId } from '../base/secret.ts';
import { ticker } from '../base/ticker.ts';
import { findContest } from '../contest/contest.ts';
import { type Database, timestamp } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';
import type { DeskState } from './desk.ts';
import type { ProducerServices } from './game-source.ts';
import { findResumePoint, PacketWriter } from './packet-log.ts';
import { Rehearsal } from './rehearsal.ts';
import { Schedule } from './schedule.ts';

/** Another server takes a broadcast over when its producer has been silent for this long. */
const LEASE_MS = 6000;

/** Produces the broadcasts that are on air and that nobody else is producing, until it is stopped. */
export function startProducers(services: ProducerServices): { stop(): Promise<void> } {
  const stopper = new AbortController();
  const producers = new Set<Promise<void>>();
  const search = new PeriodicTask('looking for broadcasts', PACKET_MS / 2, async () => {
    const unowned = await services.db
      .selectFrom('broadcasts')
      .select('contest')
      .where('on_air', '=', 1)
      .where('lease_until', '<', timestamp())
      .execute();
    for (const { contest } of unowned) {
      const producer = produce(services, contest, stopper.signal)
        .catch((err: unknown) => log.error({ err, contest }, 'a broadcast failed, and will be taken up again'))
        .finally(() => producers.delete(producer));
      producers.add(producer);
    }
  });
  return {
    async stop(): Promise<void> {
      await search.stop();
      stopper.abort();
      await Promise.all(producers);
    },
  };
}

/** Once a second, renews the lease, moves the schedule on by a step, and writes what it shows to the packet log. */
async function produce(services: ProducerServices, contest: string, signal: AbortSignal): Promise<void> {
  const { db } = services;
  const owner = newId();
  let lease = await takeLease(db, contest, owner);
  if (!lease) return;
  const packets = new PacketWriter(db, contest, owner, lease.seq);
  const shown = await findContest(db, contest);
  const schedule = new Schedule(services, shown, lease, await findResumePoint(db, contest));
  const isRehearsal = lease.desk.rehearsal === true;
  const show = isRehearsal
    ? new Rehearsal(services.registry, { id: contest, title: shown.definition.title }, shown.game, lease.desk)
    : schedule;
  const nextTick = ticker(PACKET_MS);
  log.info({ contest }, 'producing a broadcast');
  try {
    while (lease?.desk.onAir && (lease.desk.rehearsal === true) === isRehearsal && !signal.aborted) {
      const tick = nextTick();
      await packets.write(await show.step(lease));
      await tick;
      lease = await takeLease(db, contest, owner);
      // Another producer has had the lease in between and written packets, so this schedule is out of date.
      if (lease?.seq !== packets.seq) lease = undefined;
    }
  } finally {
    show.stop();
  }
  if (lease && !lease.desk.onAir) await packets.write(schedule.offAir(lease));
  await db.updateTable('broadcasts').set({ lease_until: '' }).where('owner', '=', owner).execute();
}

/** Takes or renews the lease, unless another producer has it. The same query reads the desk and the latest packet's number. */
async function takeLease(
  db: Database,
  contest: string,
  owner: string,
): Promise<(DeskState & { seq: number }) | undefined> {
  const row = await db
    .updateTable('broadcasts')
    .set({ owner, lease_until: timestamp(LEASE_MS) })
    .where('contest', '=', contest)
    .where((is) => is.or([is('owner', '=', owner), is('lease_until', '<', timestamp()).and('on_air', '=', 1)]))
    .returning(['desk', 'showing', 'seq'])
    .executeTakeFirst();
  return row && { ...row, desk: readColumn('broadcasts.desk', row.desk) };
}
