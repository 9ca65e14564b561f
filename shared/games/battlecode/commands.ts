import { InputError, reading } from '../../base/errors.ts';
import { alternatives, quote } from '../../base/text.ts';
import { COMPASS, DIRECTION_NAMES, ROBOT_TYPES, UPGRADES } from './constants.ts';
import type { Call, Move } from './move.ts';
import { readInt, readLong } from './notation.ts';

const DIRECTIONS = COMPASS.map((direction) => DIRECTION_NAMES[direction]);
/** Keeps a replay small. A Java robot's bytecodes limit it in the same way. */
const MAX_COMMANDS = 16;

type Syntax = readonly [usage: string, read: (words: string[]) => Call | undefined];

/** How each command is written, and the call that it makes. */
const COMMANDS: Readonly<Record<string, Syntax>> = {
  yield: ['', () => undefined],
  suicide: ['', () => undefined],
  move: ['DIRECTION', ([word]) => ({ kind: 'move', direction: indexIn(DIRECTIONS, word) })],
  spawn: ['DIRECTION', ([word]) => ({ kind: 'spawn', direction: indexIn(DIRECTIONS, word) })],
  research: ['UPGRADE', ([word]) => ({ kind: 'research', upgrade: UPGRADES[indexIn(UPGRADES, word)] })],
  capture: ['TYPE', ([word]) => ({ kind: 'capture', type: ROBOT_TYPES[indexIn(ROBOT_TYPES, word)] })],
  defuse: ['X Y', ([x, y]) => ({ kind: 'defuse', x: readInt(x), y: readInt(y) })],
  attack: ['X Y', ([x, y]) => ({ kind: 'attack', x: readInt(x), y: readInt(y) })],
  lay: ['', () => ({ kind: 'lay' })],
  hat: ['', () => ({ kind: 'hat' })],
  resign: ['', () => ({ kind: 'resign' })],
  breakpoint: ['', () => ({ kind: 'breakpoint' })],
  listen: ['CHANNEL', ([channel]) => ({ kind: 'listen', channel: readInt(channel) })],
  broadcast: ['CHANNEL VALUE', ([at, value]) => ({ kind: 'broadcast', channel: readInt(at), value: readInt(value) })],
  remember: [
    'INDEX VALUE',
    ([at, value]) => ({ kind: 'remember', index: readInt(at), value: readLong(value), mask: -1n }),
  ],
  indicate: ['INDEX TEXT...', ([at, ...words]) => ({ kind: 'indicate', index: readInt(at), text: words.join(' ') })],
};

/** Reads a bot's reply: one robot's commands, with semicolons between them. */
export function readReply(line: string): Move {
  const commands = line.split(';').filter((command) => command.trim() !== '');
  if (commands.length > MAX_COMMANDS) {
    throw new InputError(`a reply has ${commands.length} commands, but ${MAX_COMMANDS} is the most`);
  }
  const calls: Call[] = [];
  for (const command of commands) {
    const [verb, ...words] = command.trim().split(/\s+/);
    const name = verb.toLowerCase();
    const call = reading(`the command ${quote(command.trim())}`, () => readCommand(name, words));
    if (call) calls.push(call);
    if (name === 'suicide') return { calls, bytecodes: 0, end: 'exit' };
  }
  return { calls, bytecodes: 0, end: 'yield' };
}

function readCommand(name: string, words: string[]): Call | undefined {
  if (!Object.hasOwn(COMMANDS, name)) throw new InputError(`it must begin with ${alternatives(Object.keys(COMMANDS))}`);
  const [usage, read] = COMMANDS[name];
  if (!usage.endsWith('...') && words.length !== (usage ? usage.split(' ').length : 0)) {
    throw new InputError(`write it as ${quote(`${name} ${usage}`.trim())}`);
  }
  return read(words);
}

function indexIn(names: readonly string[], word: string): number {
  const index = names.indexOf(word.toUpperCase());
  if (index < 0) throw new InputError(`${quote(word)} is not ${alternatives(names)}`);
  return index;
}
