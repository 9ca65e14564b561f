import type { Decoder, Encoder, Wire } from '../../../game/contract.ts';
import type { Seat } from '../../../game/seats.ts';
import type { Move } from '../move.ts';
import type { CodeSide } from '../parts.ts';
import type { Sight } from '../sight.ts';
import { ByteWriter } from './bytes.ts';
import { MessageReader } from './messages.ts';
import { playerId, writeSetting, writeThings } from './write-game.ts';

/** After the flag that a state follows, and the player's id. */
const TICK_OFFSET = 5;

/** Stands where the flag that a state follows would. */
export const FAREWELL = Uint8Array.of(0);

export const wire: Wire<CodeSide, Seat> = { binary: true, encoder, decoder, farewell: FAREWELL, exitMs: 1000 };

/** Most of a message is the properties and the level. They are encoded once, and stay in the buffer. */
function encoder(seat: Seat): Encoder<Sight> {
  const out = new ByteWriter();
  let settingEnd = 0;
  return {
    encode(sight: Sight): Uint8Array {
      if (settingEnd === 0) {
        out.bool(true);
        out.int(playerId(seat));
        out.int(sight.turn);
        writeSetting(out, sight);
        settingEnd = out.length;
      }
      out.length = TICK_OFFSET;
      out.int(sight.turn);
      out.length = settingEnd;
      writeThings(out, sight);
      return out.take();
    },
  };
}

function decoder(_seat: Seat, log?: (line: string) => void): Decoder<Move> {
  const reader = new MessageReader();
  return {
    decode(bytes: Uint8Array): Move[] {
      const moves: Move[] = [];
      for (const message of reader.read(bytes)) {
        if (message.kind === 'move') moves.push(message.move);
        else if (message.kind === 'debug') log?.(message.line);
      }
      return moves;
    },
  };
}
