import { matchMaker } from '@colyseus/core';
import type { Desk } from '../../shared/broadcast/desk.ts';
import type { Overlay } from '../../shared/broadcast/overlay.ts';
import { PACKET_MS, writePacket } from '../../shared/broadcast/packet.ts';
import { log } from '../base/log.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import { newId } from '../base/secret.ts';
import { ticker } from '../base/ticker.ts';
import { findContest } from '../contest/contest.ts';
import { type Database, timestamp } from '../store/database.ts';
import type { ProducerServices } from './game-source.ts';
import { type ResumePoint, Schedule } from './schedule.ts';
import { channelOf } from './subscription.ts';

/** Another server takes a broadcast over when its producer has been silent for this long. */
const LEASE_MS = 6000;
/** Packets of earlier games are kept this long, for feeds that are behind. */
const PACKETS_KEPT = 10;

/** Produces the broadcasts that are on air and that nobody else is producing, until it is stopped. */
export function startProducers(services: ProducerServices): { stop(): Promise<void> } {
  const { db } = services;
  const stopper = new AbortController();
  const productions = new Set<Promise<void>>();
  const scout = new PeriodicTask('looking for broadcasts', PACKET_MS / 2, async () => {
    const unowned = await db
      .selectFrom('broadcasts')
      .select('contest')
      .where('on_air', '=', 1)
      .where('lease_until', '<', timestamp())
      .execute();
    for (const { contest } of unowned) {
      const production = new Producer(services, contest)
        .produce(stopper.signal)
        .catch((err: unknown) => log.error({ err, contest }, 'a broadcast failed, and will be taken up again'))
        .finally(() => productions.delete(production));
      productions.add(production);
    }
  });
  return {
    async stop(): Promise<void> {
      await scout.stop();
      stopper.abort();
      await Promise.all(productions);
    },
  };
}

/** Once a beat: reads the desk, moves the schedule on, and puts a packet on the tape for every server's relays. */
class Producer {
  private readonly owner = newId();
  private readonly db: Database;
  private seq = 0;
  private take = 0;
  private sentSlate = '';

  constructor(
    private readonly services: ProducerServices,
    private readonly contest: string,
  ) {
    this.db = services.db;
  }

  async produce(signal: AbortSignal): Promise<void> {
    let controls = await this.lease();
    if (!controls) return;
    const contest = await findContest(this.db, this.contest);
    const schedule = new Schedule(this.services, contest, controls.desk, controls.showing, await this.resumePoint());
    const beats = schedule.run();
    const nextBeat = ticker(PACKET_MS);
    log.info({ contest: this.contest }, 'producing a broadcast');
    try {
      for (; controls?.desk.onAir && !signal.aborted; controls = await this.lease()) {
        const beat = nextBeat();
        Object.assign(schedule, controls);
        await beats.next();
        await this.transmit(schedule);
        await beat;
      }
    } finally {
      schedule.stop();
    }
    if (controls && !controls.desk.onAir)
      await this.transmit(Object.assign(schedule, controls, { slide: { kind: 'off' } }));
    await this.db.updateTable('broadcasts').set({ lease_until: '' }).where('owner', '=', this.owner).execute();
  }

  /** Takes or renews the lease, and reads the desk. */
  private async lease(): Promise<{ desk: Desk; showing: string | null } | undefined> {
    const row = await this.db
      .updateTable('broadcasts')
      .set({ owner: this.owner, lease_until: timestamp(LEASE_MS) })
      .where('contest', '=', this.contest)
      .where((is) => is.or([is('owner', '=', this.owner), is('lease_until', '<', timestamp()).and('on_air', '=', 1)]))
      .returning(['desk', 'showing', 'seq'])
      .executeTakeFirst();
    // A producer that lost its lease, and finds it free again, would go on from a past that others have rewritten.
    if (!row || (this.sentSlate !== '' && row.seq !== this.seq)) return undefined;
    this.seq = row.seq;
    return { desk: JSON.parse(row.desk), showing: row.showing };
  }

  private async resumePoint(): Promise<ResumePoint | undefined> {
    const tape = this.db.selectFrom('tape').select(['fixture', 'moves']).where('contest', '=', this.contest);
    const rows = await tape.where('fixture', '!=', '').orderBy('seq').execute();
    const fixture = rows.at(-1)?.fixture;
    if (fixture === undefined) return undefined;
    return { fixture, moves: rows.filter((row) => row.fixture === fixture).flatMap(({ moves }) => JSON.parse(moves)) };
  }

  private async transmit({ contest, desk, slide, encoder, fixture, showing }: Schedule): Promise<void> {
    const overlay: Overlay = {
      title: contest.definition.title,
      game: contest.game.id,
      caption: desk.caption,
      paused: desk.paused,
      slide,
    };
    const { opens = false, frames = [], moves = [] } = encoder?.cut() ?? {};
    const isNewSlate = JSON.stringify(overlay) !== this.sentSlate;
    if (!isNewSlate && frames.length === 0) return;
    this.sentSlate = JSON.stringify(overlay);
    const seq = ++this.seq;
    if (opens) this.take = seq;
    const { take } = this;
    const packet = Buffer.from(
      writePacket({ seq, segment: take, opens, frames, overlay: isNewSlate || opens ? overlay : undefined }),
    );
    const keyframe = Buffer.from(
      writePacket({ seq, segment: take, overlay, opens: true, frames: encoder ? [encoder.keyframe()] : [] }),
    );

    await this.db.transaction().execute(async (db) => {
      const mine = db.updateTable('broadcasts').set({ seq, keyframe }).where('owner', '=', this.owner);
      await mine
        .returning('contest')
        .executeTakeFirstOrThrow(() => new Error('another server has taken the broadcast over'));
      await db
        .insertInto('tape')
        .values({ contest: contest.id, seq, take, packet, fixture, moves: JSON.stringify(moves) })
        .execute();
      const tape = db
        .deleteFrom('tape')
        .where('contest', '=', contest.id)
        .where('seq', '<', seq - PACKETS_KEPT);
      if (showing === null) await tape.execute();
      else if (opens) await tape.where('fixture', '!=', fixture).execute();
      if (showing === null)
        await db
          .updateTable('tape')
          .set({ fixture: '' })
          .where('contest', '=', contest.id)
          .where('fixture', '!=', '')
          .execute();
    });
    matchMaker.presence.publish(channelOf(contest.id), seq);
  }
}
