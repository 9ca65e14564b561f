import { InputError } from '../../base/errors.ts';
import { quote, shorten } from '../../base/text.ts';
import type { Notation } from '../../game/contract.ts';
import { BYTECODE_LIMIT, DIRECTION_NAMES, ROBOT_TYPES, UPGRADES } from './constants.ts';
import { type Call, type Ending, MAX_NOTE_LENGTH, type Move } from './move.ts';

const ENDING_MARKS: Readonly<Record<Ending, string>> = { yield: '', overrun: 'o', exit: 'x' };
const HEAD = /^(\d{1,5})([ox]?)/;
/** A letter, numbers with commas between them, and perhaps a JSON string. */
const CALL = / ([a-zA-Z])([-\d,]*)("(?:[^"\\]|\\.)*")?/y;

/** A game has tens of thousands of moves, so they are terse: `417 r2 b7,38 m3` is bytecodes, and then calls. */
export const notation: Notation<Move> = { write: writeMove, read: readMove };

function writeMove({ calls, bytecodes, end }: Move): string {
  let text = bytecodes + ENDING_MARKS[end];
  for (const call of calls) text += ` ${writeCall(call)}`;
  return text;
}

function writeCall(call: Call): string {
  switch (call.kind) {
    case 'move':
    case 'spawn':
      return call.kind[0] + call.direction;
    case 'research':
      return `u${UPGRADES.indexOf(call.upgrade)}`;
    case 'capture':
      return `c${ROBOT_TYPES.indexOf(call.type)}`;
    case 'defuse':
    case 'attack':
      return `${call.kind[0]}${call.x},${call.y}`;
    case 'lay':
    case 'hat':
      return call.kind[0];
    case 'resign':
      return 'q';
    case 'breakpoint':
      return 'p';
    case 'broadcast':
      return `b${call.channel},${call.value}`;
    case 'reads':
      return `r${call.count}`;
    case 'listen':
      return `R${call.channel}`;
    case 'remember':
      return `t${call.index},${call.value},${call.mask}`;
    case 'indicate':
      return `i${call.index}${JSON.stringify(shorten(call.text, MAX_NOTE_LENGTH))}`;
    case 'observe':
      return `o${JSON.stringify(shorten(call.text, MAX_NOTE_LENGTH))}`;
  }
}

function readMove(text: string): Move {
  const head = HEAD.exec(text);
  if (!head || Number(head[1]) > BYTECODE_LIMIT) {
    throw new InputError(`the move ${quote(text)} does not begin with a count of up to ${BYTECODE_LIMIT} bytecodes`);
  }
  const calls: Call[] = [];
  for (let at = head[0].length; at < text.length; at = CALL.lastIndex) {
    CALL.lastIndex = at;
    const parts = CALL.exec(text);
    if (!parts) throw new InputError(`${quote(text.slice(at))} is not a call`);
    calls.push(readCall(parts[1], parts[2].split(','), parts[3]));
  }
  return { calls, bytecodes: Number(head[1]), end: head[2] === '' ? 'yield' : head[2] === 'o' ? 'overrun' : 'exit' };
}

function readCall(letter: string, [first, second, third]: string[], note: string | undefined): Call {
  switch (letter) {
    case 'm':
    case 's':
      return { kind: letter === 'm' ? 'move' : 'spawn', direction: readInt(first, 0, DIRECTION_NAMES.length - 1) };
    case 'u':
      return { kind: 'research', upgrade: UPGRADES[readInt(first, 0, UPGRADES.length - 1)] };
    case 'c':
      return { kind: 'capture', type: ROBOT_TYPES[readInt(first, 0, ROBOT_TYPES.length - 1)] };
    case 'd':
    case 'a':
      return { kind: letter === 'd' ? 'defuse' : 'attack', x: readInt(first), y: readInt(second) };
    case 'l':
      return { kind: 'lay' };
    case 'h':
      return { kind: 'hat' };
    case 'q':
      return { kind: 'resign' };
    case 'p':
      return { kind: 'breakpoint' };
    case 'b':
      return { kind: 'broadcast', channel: readInt(first), value: readInt(second) };
    case 'r':
      return { kind: 'reads', count: readInt(first, 0, BYTECODE_LIMIT) };
    case 'R':
      return { kind: 'listen', channel: readInt(first) };
    case 't':
      return { kind: 'remember', index: readInt(first), value: readLong(second), mask: readLong(third) };
    case 'i':
      return { kind: 'indicate', index: readInt(first), text: readNote(note) };
    case 'o':
      return { kind: 'observe', text: readNote(note) };
    default:
      throw new InputError(`no call has the letter ${quote(letter)}`);
  }
}

export function readInt(text = '', min = -0x8000_0000, max = 0x7fff_ffff): number {
  const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value | 0;
  throw new InputError(`${quote(text)} is not a whole number from ${min} to ${max}`);
}

export function readLong(text = ''): bigint {
  const value = /^-?\d{1,19}$/.test(text) ? BigInt(text) : undefined;
  if (value !== undefined && BigInt.asIntN(64, value) === value) return value;
  throw new InputError(`${quote(text)} is not a signed whole number of up to 64 bits`);
}

function readNote(json = ''): string {
  try {
    return String(JSON.parse(json));
  } catch {
    throw new InputError(`${quote(json)} is not a JSON string`);
  }
}
