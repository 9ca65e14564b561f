import type { Overlay } from '../../shared/broadcast/overlay.ts';
import { writePacket } from '../../shared/broadcast/packet.ts';
import type { Script } from '../../shared/replay/playback.ts';
import type { GameEncoder } from './game-encoder.ts';

/** Where a game's frames come from. */
export type TurnSource = Pick<GameEncoder, 'flush' | 'keyframe'> & Partial<Pick<GameEncoder, 'chances'>>;

interface MadePacket {
  readonly seq: number;
  readonly segment: number;
  readonly opens: boolean;
  readonly packet: Uint8Array;
  /** What a viewer who joins after this packet is sent. */
  readonly keyframe: Uint8Array;
  /** Those that it shows. */
  readonly moves: Script['moves'];
}

/** Numbers a channel's packets, and leaves out of each what has not changed. */
export class PacketMaker {
  private segment = 0;
  private sentOverlay = '';

  /** `seq` is the number of the latest packet. */
  constructor(public seq = 0) {}

  /** Gives nothing if nothing has changed. */
  make(overlay: Overlay, turns: TurnSource | undefined): MadePacket | undefined {
    const { opens = false, frames = [], moves = [] } = turns?.flush() ?? {};
    const overlayJson = JSON.stringify(overlay);
    const isNewOverlay = overlayJson !== this.sentOverlay;
    if (!isNewOverlay && frames.length === 0) return undefined;
    this.sentOverlay = overlayJson;
    this.seq++;
    if (opens) this.segment = this.seq;

    const { seq, segment } = this;
    const opening = { seq, segment, opens: true, overlay, chances: turns?.chances };
    const packet = writePacket(
      opens ? { ...opening, frames } : { seq, segment, opens, frames, overlay: isNewOverlay ? overlay : undefined },
    );
    const keyframe = writePacket({ ...opening, frames: turns ? [turns.keyframe()] : [] });
    return { seq, segment, opens, packet, keyframe, moves };
  }
}
