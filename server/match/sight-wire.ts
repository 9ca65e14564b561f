import { InputError } from '../../shared/base/errors.ts';
import { parseJson } from '../../shared/base/validate.ts';
import type { Game, Sight, Wire } from '../../shared/game/contract.ts';
import { lineDecoder } from '../../shared/game/lines.ts';

export interface SightMessage {
  readonly seat: number;
  readonly sight: Sight;
}

/** Checks the envelope alone: a sight's fields are its game's affair, and this runs in every turn. */
export function readSightMessage(text: string): SightMessage {
  const message = parseJson(text);
  if (isSightMessage(message)) return message;
  throw new InputError('the server sent something that is not a sight');
}

function isSightMessage(value: unknown): value is SightMessage {
  if (!(value instanceof Object && 'seat' in value && 'sight' in value)) return false;
  return Number.isInteger(value.seat) && value.sight instanceof Object;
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
