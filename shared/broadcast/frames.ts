import { Decoder, Encoder } from '@colyseus/schema';
import type { Game, Sight } from '../game/contract.ts';
import { Mirror, sightSchema } from '../game/mirror.ts';
import { readSight, type SightNode } from '../game/read-sight.ts';

/** Turns one sight after another into Colyseus patches. */
export class FrameWriter {
  private readonly encoder: Encoder;
  private readonly mirror: Mirror;

  constructor(game: Game, first: Sight) {
    const node = new (sightSchema(game))();
    this.encoder = new Encoder(node);
    this.mirror = new Mirror(game, node as unknown as Record<string, unknown>);
    this.next(first);
  }

  /** The latest sight, for a reader that starts here. Both methods copy, as the encoder writes over its buffer. */
  whole(): Uint8Array {
    return Uint8Array.from(this.encoder.encodeAll());
  }

  next(sight: Sight): Uint8Array {
    this.mirror.show(sight);
    const patch = Uint8Array.from(this.encoder.encode());
    this.encoder.discardChanges();
    return patch;
  }
}

/** Takes a whole sight and then the patches that follow it. */
export class FrameReader {
  private readonly decoder: Decoder;

  constructor(private readonly game: Game) {
    this.decoder = new Decoder(new (sightSchema(game))());
  }

  next(frame: Uint8Array): Sight {
    this.decoder.decode(frame);
    return readSight(this.game, this.decoder.state as SightNode);
  }
}
