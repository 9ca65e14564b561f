import { InputError } from '../base/errors.ts';
import { quote } from '../base/text.ts';
import type { Allowance, Notation, Wire } from './contract.ts';
import { copyJson } from './json.ts';
import { lineDecoder } from './lines.ts';
import type { OwnParts } from './rules.ts';

/** The characters of one seat's moves in a match. It keeps one bot from overfilling the replay. */
const MOVES_SHARE = 4_000_000;

export const jsonNotation: Notation<unknown> = {
  write: (move) => JSON.stringify(move) ?? 'null',
  read(text: string): unknown {
    try {
      return copyJson(JSON.parse(text));
    } catch (error) {
      throw new InputError(
        `the move ${quote(text)} is ${error instanceof SyntaxError ? 'not JSON' : 'nested too deeply'}`,
      );
    }
  },
};

function readLine(line: string, strays: () => void): unknown {
  try {
    return jsonNotation.read(line);
  } catch (error) {
    strays();
    throw error;
  }
}

/** One line of JSON each way in a turn. */
export const jsonWire: Wire<OwnParts> = {
  binary: false,
  encoder: (seat) => ({ encode: ({ turn, sight }) => `${JSON.stringify({ seat, turn, sight })}\n` }),
  decoder: () => lineDecoder(readLine),
  exitMs: 1000,
};

export function jsonAllowance(): Allowance<unknown> {
  let left = MOVES_SHARE;
  return {
    admit(move: unknown): unknown {
      if (typeof move === 'object' || typeof move === 'string') left -= jsonNotation.write(move).length;
      if (left >= 0) return move;
      throw new InputError(`its moves came to more than ${MOVES_SHARE.toLocaleString('en')} characters`);
    },
  };
}
