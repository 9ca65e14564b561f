import { type Client, ClientState, Room } from '@colyseus/core';
import { CHEERS_MESSAGE, type Cheers, PICK_MESSAGE, REACT_MESSAGE } from '../../shared/broadcast/cheers.ts';
import { VIEWER_COUNT_MESSAGE } from '../../shared/broadcast/packet.ts';
import { LIMITS } from '../base/limits.ts';
import { log } from '../base/log.ts';
import { metrics } from '../base/metrics.ts';
import { keepAlive, socketOf } from '../match/keep-alive.ts';
import type { CheerCounter } from './cheer-counter.ts';
import type { Delivery } from './subscription.ts';

/** Each viewer's interval is up to twice this, so that viewers who came together are not pinged together. */
const PING_MS = 10_000;

export interface RelayOptions {
  readonly contest: string;
  readonly cheers: CheerCounter;
  viewerCount(): number;
  onClose(room: RelayRoom): void;
}

/** Passes a broadcast on to a share of its viewers. It has no state of its own, and only counts what viewers send. */
export class RelayRoom extends Room<{ metadata: { contest: string } }> {
  override patchRate = null;
  override maxMessagesPerSecond = LIMITS.viewerMessagesPerSecond;
  /** Seats that are being reserved. */
  reserving = 0;

  private options!: RelayOptions;
  private keyframe: Uint8Array | undefined;
  /** When each viewer who is being passed over stopped reading. */
  private readonly stalled = new Map<Client, number>();
  /** How many messages each viewer has been sent without confirming its joining. Colyseus queues those without limit. */
  private readonly unconfirmed = new Map<Client, number>();

  override onCreate(options: RelayOptions): void {
    this.options = options;
    this.metadata = { contest: options.contest };
    this.onMessage(REACT_MESSAGE, (client, message: unknown) => options.cheers.react(client, message));
    this.onMessage(PICK_MESSAGE, (client, message: unknown) => options.cheers.pick(client, message));
    this.onMessage('*', () => {});
  }

  override onJoin(client: Client): void {
    metrics.viewers.inc();
    this.unconfirmed.set(client, 0);
    keepAlive(socketOf(client), PING_MS * (1 + Math.random()));
    if (this.keyframe) client.sendBytes('packet', this.keyframe);
    client.send(VIEWER_COUNT_MESSAGE, this.options.viewerCount());
    const cheers = this.options.cheers.standing();
    if (cheers) client.send(CHEERS_MESSAGE, cheers);
  }

  override onLeave(client: Client): void {
    metrics.viewers.dec();
    this.options.cheers.leave(client);
    this.stalled.delete(client);
    this.unconfirmed.delete(client);
  }

  override onDispose(): void {
    this.options.onClose(this);
  }

  override onUncaughtException(err: Error): void {
    log.error({ err, room: this.roomId }, 'a relay failed');
  }

  /** A viewer who has stopped reading is passed over, and starts from a keyframe on catching up, or is dropped. */
  deliver({ packets, keyframe }: Delivery): void {
    this.keyframe = keyframe;
    const now = performance.now();
    for (const client of this.clients)
      if (this.isBehind(client) && !this.stalled.has(client)) this.stalled.set(client, now);
    const except = [...this.stalled.keys()];
    for (const packet of packets) this.broadcastBytes('packet', packet, { except });
    this.countSent(packets.length);
    for (const [client, since] of this.stalled) {
      if (!this.isBehind(client)) {
        this.stalled.delete(client);
        metrics.resyncs.inc();
        client.sendBytes('packet', keyframe);
      } else if (now - since > LIMITS.viewerStallMs) {
        socketOf(client).terminate();
      }
    }
  }

  sendViewerCount(): void {
    this.tell(VIEWER_COUNT_MESSAGE, this.options.viewerCount());
  }

  sendCheers(cheers: Cheers): void {
    this.tell(CHEERS_MESSAGE, cheers);
  }

  private tell(type: string, message: number | Cheers): void {
    this.broadcast(type, message, { except: this.clients.filter((client) => this.isBehind(client)) });
    this.countSent(1);
  }

  private countSent(messages: number): void {
    for (const [client, sent] of this.unconfirmed) {
      if (client.state === ClientState.JOINED) this.unconfirmed.delete(client);
      else this.unconfirmed.set(client, sent + messages);
    }
  }

  private isBehind(client: Client): boolean {
    return client.state === ClientState.JOINED
      ? socketOf(client).bufferedAmount > LIMITS.viewerUnreadBytes
      : (this.unconfirmed.get(client) ?? 0) > LIMITS.viewerUnconfirmedPackets;
  }
}
