import type { Overlay } from '../../shared/broadcast/overlay.ts';
import { joinParts, PACKET_MS } from '../../shared/broadcast/packet.ts';
import { PeriodicTask } from '../base/periodic-task.ts';
import { PacketMaker, type TurnSource } from './packet-maker.ts';
import type { Deliver, Feed } from './subscription.ts';

/** A game whose packets outgrow this can no longer be rewound. */
const MOST_REWIND_BYTES = 4 * 1024 * 1024;

/** What a channel shows, a second at a time. When it ends, its last picture stays up. */
export type Programme = AsyncGenerator<{ readonly overlay: Overlay; readonly encoder?: TurnSource }, void, void>;

/** A channel that this process produces for its own viewers, for as long as it has any. Nothing of it is stored. */
export class LocalFeed implements Feed {
  private readonly maker = new PacketMaker();
  private readonly task: PeriodicTask;
  private programme: Programme | undefined;
  private segment = { id: 0, packets: [] as Uint8Array[], bytes: 0 };
  /** Viewers who rewind together share it until the next packet. */
  private joined: Uint8Array | undefined;

  /** A programme that fails is begun again. */
  constructor(
    private readonly begin: () => Programme,
    private readonly deliver: Deliver,
  ) {
    this.task = new PeriodicTask('producing a channel', PACKET_MS, async () => {
      const start = performance.now();
      await this.step();
      return Math.max(0, PACKET_MS - (performance.now() - start));
    });
  }

  async readSegment(segment: number): Promise<Uint8Array> {
    if (segment !== this.segment.id) return new Uint8Array();
    this.joined ??= joinParts(this.segment.packets);
    return this.joined;
  }

  async close(): Promise<void> {
    await this.task.stop();
    await this.programme?.return();
  }

  private async step(): Promise<void> {
    this.programme ??= this.begin();
    const { value } = await this.programme.next().catch((error: unknown) => {
      this.programme = undefined;
      throw error;
    });
    const made = value && this.maker.make(value.overlay, value.encoder);
    if (!made) return;
    if (made.opens) this.segment = { id: made.segment, packets: [], bytes: 0 };
    this.segment.bytes += made.packet.length;
    if (this.segment.bytes > MOST_REWIND_BYTES) this.segment.packets = [];
    else this.segment.packets.push(made.packet);
    this.joined = undefined;
    await this.deliver({ packets: [made.packet], keyframe: made.keyframe });
  }
}
