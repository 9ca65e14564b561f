import { matchMaker } from '@colyseus/core';
import { joinParts, PACKET_MS } from '../../shared/broadcast/packet.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import type { Database } from '../store/database.ts';
import { channelOf, readPackets } from './packet-log.ts';

export interface Delivery {
  readonly packets: readonly Uint8Array[];
  /** The whole state after these packets, for a viewer who has missed the earlier ones. */
  readonly keyframe: Uint8Array;
}

export type Deliver = (delivery: Delivery) => Promise<void>;

/** Where a channel's relays get their packets. */
export interface Feed {
  /** A segment's packets so far, joined. */
  readSegment(segment: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** One process's subscription to one broadcast, which all its relays share. */
export class Subscription implements Feed {
  private readonly reader: PeriodicTask;
  private readonly nudge = (): void => this.reader.nudge();
  private seq = 0;
  private rewind: { key: string; bytes: Promise<Uint8Array> } | undefined;

  constructor(
    private readonly db: Database,
    private readonly contest: string,
    private readonly deliver: Deliver,
  ) {
    this.reader = new PeriodicTask('reading a broadcast', PACKET_MS, () => this.read());
    void matchMaker.presence.subscribe(channelOf(contest), this.nudge);
  }

  /** Viewers who rewind together share one query until the next packet. */
  readSegment(segment: number): Promise<Uint8Array> {
    const key = `${segment} ${this.seq}`;
    if (this.rewind?.key !== key) {
      const bytes = readPackets(this.db, this.contest, { segment }).then(joinParts);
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
    const keyframe = new Uint8Array(stored);
    const logged = this.seq === 0 ? [] : await readPackets(db, contest, { from: this.seq + 1, to: seq });
    // Where some have been pruned already, the viewers start afresh.
    const packets = logged.length === seq - this.seq ? logged : [keyframe];
    this.seq = seq;
    await this.deliver({ packets, keyframe });
  }
}
