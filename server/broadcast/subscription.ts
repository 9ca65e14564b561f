import { matchMaker } from '@colyseus/core';
import { joinParts, PACKET_MS } from '../../shared/broadcast/packet.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import type { Database } from '../store/database.ts';

/** A producer announces each packet here. The packet itself is read from the database, so none is ever missed. */
export function channelOf(contest: string): string {
  return `tape:${contest}`;
}

export interface Delivery {
  readonly packets: readonly Uint8Array[];
  /** For whoever cannot go on from the last packet: all there is to know after these. */
  readonly keyframe: Uint8Array;
}

/** One process's subscription to one broadcast, which all its relays share. */
export class Subscription {
  private readonly reader: PeriodicTask;
  private readonly nudge = (): void => this.reader.nudge();
  private seq = 0;
  private rewind: { key: string; bytes: Promise<Uint8Array> } | undefined;

  constructor(
    private readonly db: Database,
    private readonly contest: string,
    private readonly deliver: (delivery: Delivery) => Promise<void>,
  ) {
    this.reader = new PeriodicTask('reading a broadcast', PACKET_MS, () => this.read());
    void matchMaker.presence.subscribe(channelOf(contest), this.nudge);
  }

  /** A take's packets so far. A crowd that rewinds together costs one reading a beat. */
  readSegment(take: number): Promise<Uint8Array> {
    const key = `${take} ${this.seq}`;
    if (this.rewind?.key !== key) {
      const packets = this.db
        .selectFrom('tape')
        .select('packet')
        .where((is) => is.and({ contest: this.contest, take }));
      const bytes = packets
        .orderBy('seq')
        .execute()
        .then((rows) => joinParts(rows.map(({ packet }) => new Uint8Array(packet))));
      this.rewind = { key, bytes };
      // The callers get the failure, and the next one reads again.
      bytes.catch(() => {
        if (this.rewind?.bytes === bytes) this.rewind = undefined;
      });
    }
    return this.rewind.bytes;
  }

  close(): Promise<void> {
    void matchMaker.presence.unsubscribe(channelOf(this.contest), this.nudge);
    return this.reader.stop();
  }

  private async read(): Promise<void> {
    const { db, contest } = this;
    const latest = db.selectFrom('broadcasts').select(['seq', 'keyframe']).where('contest', '=', contest);
    const { seq, keyframe: stored } = (await latest.where('seq', '!=', this.seq).executeTakeFirst()) ?? {};
    if (seq === undefined || !stored) return;
    const tape = db.selectFrom('tape').select('packet').where('contest', '=', contest).where('seq', '>', this.seq);
    const rows = this.seq === 0 ? [] : await tape.where('seq', '<=', seq).orderBy('seq').execute();
    const keyframe = new Uint8Array(stored);
    const packets = rows.length === seq - this.seq ? rows.map(({ packet }) => new Uint8Array(packet)) : [keyframe];
    this.seq = seq;
    await this.deliver({ packets, keyframe });
  }
}
