import { InputError, reading } from '../../base/errors.ts';
import { alternatives, quote } from '../../base/text.ts';
import { COMPASS, DIRECTION_NAMES, ROBOT_TYPES, UPGRADES } from './constants.ts';
import type { Call, Move } from './move.ts';
import { readInt, readLong } from './notation.ts';

const DIRECTIONS = COMPASS.map((direction) => DIRECTION_NAMES[direction]);
/** Keeps a replay small. A Java robot's bytecodes limit it in the same way. */
const MAX_COMMANDS = 16;

/** How each command is written, and the call that it makes. */
const COMMANDS = new Map<string, { readonly usage: string; read(words: string[]): Call | undefined }>([
  ['yield', { usage: '', read: () => undefined }],
  ['suicide', { usage: '', read: () => undefined }],
  ['move', { usage: 'DIRECTION', read: ([word]) => ({ kind: 'move', direction: indexIn(DIRECTIONS, word) }) }],
  ['spawn', { usage: 'DIRECTION', read: ([word]) => ({ kind: 'spawn', direction: indexIn(DIRECTIONS, word) }) }],
  [
    'research',
    { usage: 'UPGRADE', read: ([word]) => ({ kind: 'research', upgrade: UPGRADES[indexIn(UPGRADES, word)] }) },
  ],
  [
    'capture',
    { usage: 'TYPE', read: ([word]) => ({ kind: 'capture', type: ROBOT_TYPES[indexIn(ROBOT_TYPES, word)] }) },
  ],
  ['defuse', { usage: 'X Y', read: ([x, y]) => ({ kind: 'defuse', x: readInt(x), y: readInt(y) }) }],
  ['attack', { usage: 'X Y', read: ([x, y]) => ({ kind: 'attack', x: readInt(x), y: readInt(y) }) }],
  ['lay', { usage: '', read: () => ({ kind: 'lay' }) }],
  ['hat', { usage: '', read: () => ({ kind: 'hat' }) }],
  ['resign', { usage: '', read: () => ({ kind: 'resign' }) }],
  ['breakpoint', { usage: '', read: () => ({ kind: 'breakpoint' }) }],
  ['listen', { usage: 'CHANNEL', read: ([channel]) => ({ kind: 'listen', channel: readInt(channel) }) }],
  [
    'broadcast',
    {
      usage: 'CHANNEL VALUE',
      read: ([channel, value]) => ({ kind: 'broadcast', channel: readInt(channel), value: readInt(value) }),
    },
  ],
  [
    'remember',
    {
      usage: 'INDEX VALUE',
      read: ([index, value]) => ({ kind: 'remember', index: readInt(index), value: readLong(value), mask: -1n }),
    },
  ],
  [
    'indicate',
    {
      usage: 'INDEX TEXT...',
      read: ([index, ...words]) => ({ kind: 'indicate', index: readInt(index), text: words.join(' ') }),
    },
  ],
]);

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
  const command = COMMANDS.get(name);
  if (!command) throw new InputError(`it must begin with ${alternatives([...COMMANDS.keys()])}`);
  const { usage } = command;
  if (!usage.endsWith('...') && words.length !== (usage ? usage.split(' ').length : 0)) {
    throw new InputError(`write it as ${quote(`${name} ${usage}`.trim())}`);
  }
  return command.read(words);
}

function indexIn(names: readonly string[], word: string): number {
  const index = names.indexOf(word.toUpperCase());
  if (index < 0) throw new InputError(`${quote(word)} is not ${alternatives(names)}`);
  return index;
}
