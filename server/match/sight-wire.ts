import { InputError } from '../../shared/base/errors.ts';
import { parseJson } from '../../shared/base/validate.ts';
import type { Game, Sight, Wire } from '../../shared/game/contract.ts';
import { lineDecoder } from '../../shared/game/lines.ts';
import type { Seat } from '../../shared/game/seats.ts';

export interface SightMessage {
  readonly seat: Seat;
  readonly sight: Sight;
}

/** What a bot's address ends in to ask for this wire. */
export const SIGHTS_QUERY = '?sights';

/** A wire for any game: a state is the seat's sight as JSON, and a reply is a move's notation as a JSON string. */
export function sightWire(game: Game): Wire {
  return {
    binary: false,
    exitMs: 0,
    encoder: (seat) => ({ encode: (sight) => JSON.stringify({ seat, sight } satisfies SightMessage) }),
    decoder: () =>
      lineDecoder((line) => {
        const text = parseJson(line);
        if (typeof text !== 'string') throw new InputError('its reply was not a JSON string');
        return game.notation.read(text);
      }),
  };
}
