import { InputError } from '../../base/errors.ts';
import { quote, shorten } from '../../base/text.ts';
import type { Notation } from '../../game/contract.ts';
import { type Aim, DIRECTION_NAMES, DIRECTIONS, NONE } from './board.ts';

export interface Joystick {
  readonly move: Aim;
  readonly tower: Aim;
  readonly fire: boolean;
  /** The start of the reply, if part of it could not be read and was taken as null. */
  readonly garbled?: string;
}

export const EMPTY_JOYSTICK: Joystick = { move: NONE, tower: NONE, fire: false };

const GARBLED_LENGTH = 40;
const GARBLED_MARK = ' ? ';

export function readAim(word: string): Aim | undefined {
  const lower = word.toLowerCase();
  if (lower === NONE || lower === 'null') return NONE;
  return DIRECTIONS.find((direction) => lower === direction.toLowerCase() || lower === DIRECTION_NAMES[direction]);
}

function readFire(word: string): boolean | undefined {
  if (/^(1|true)$/i.test(word)) return true;
  return /^(0|false|-|null)$/i.test(word) ? false : undefined;
}

/** Any line is a joystick: what is missing or unrecognised counts as null. */
export function readReply(line: string): Joystick {
  const [first, second = '', third = '', ...rest] = line.trim().split(/\s+/);
  const [move, tower, fire] = [readAim(first), readAim(second), readFire(third)];
  const joystick: Joystick = { move: move ?? NONE, tower: tower ?? NONE, fire: fire ?? false };
  const clean = move !== undefined && tower !== undefined && fire !== undefined && rest.length === 0;
  return clean ? joystick : { ...joystick, garbled: shorten(line.replace(/\s+/g, ' '), GARBLED_LENGTH).trim() };
}

/** `R D 1`. A garbled reply follows its reading after a question mark, so that a replay raises the same alert. */
export const notation: Notation<Joystick> = {
  write: ({ move, tower, fire, garbled }) =>
    `${move} ${tower} ${Number(fire)}${garbled === undefined ? '' : GARBLED_MARK + garbled}`,
  read(text: string): Joystick {
    const [values, ...rest] = text.split(GARBLED_MARK);
    const joystick = readReply(values);
    if (joystick.garbled !== undefined) {
      throw new InputError(`${quote(text)} is not a joystick: write MOVE TOWER FIRE, such as "R D 1"`);
    }
    return rest.length === 0 ? joystick : { ...joystick, garbled: shorten(rest.join(GARBLED_MARK), GARBLED_LENGTH) };
  },
};
