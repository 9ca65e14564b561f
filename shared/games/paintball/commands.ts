import { quote, shorten } from '../../base/text.ts';
import type { Seat } from '../../game/seats.ts';
import { asSeenBy, type Point } from './board.ts';

const PLAIN_VERBS = ['idle', 'stand', 'crouch', 'defend', 'undefend'] as const;
const DROPPABLE_ITEMS = ['shield', 'basiclauncher', 'rapidlauncher'] as const;

export type DroppableItem = (typeof DROPPABLE_ITEMS)[number];

export type Command =
  | { readonly verb: (typeof PLAIN_VERBS)[number] }
  | { readonly verb: 'move'; readonly target: Point }
  | { readonly verb: 'plant'; readonly target: Point }
  | { readonly verb: 'pickup'; readonly target: Point; readonly count?: number }
  | { readonly verb: 'drop'; readonly target: Point; readonly item: DroppableItem | number }
  | { readonly verb: 'launch'; readonly target: Point; readonly last?: Point }
  | { readonly verb: 'unreadable'; readonly text: string };

/** Four commands, in the seat's own frame and order: as its bot would print them. */
export type Move = readonly Command[];

export const IDLE: Command = { verb: 'idle' };

const USAGE: ReadonlyMap<string, string> = new Map([
  ...PLAIN_VERBS.map((verb): [string, string] => [verb, verb]),
  ['move', 'move X Y'],
  ['plant', 'plant X Y'],
  ['pickup', 'pickup X Y [COUNT]'],
  ['drop', 'drop X Y shield|basiclauncher|rapidlauncher|COUNT'],
  ['launch', 'launch X Y [X Y]'],
]);

/** Beyond this every number plays the same, and below it arithmetic on them stays exact. */
const LARGEST_NUMBER = 999_999;

export function opensWithVerb(line: string): boolean {
  return USAGE.has(line.toLowerCase().split(/\s/)[0]);
}

/** The commands on one trimmed line. A line that does not open with a command word is one unreadable command. */
export function readCommands(line: string): Command[] {
  const words = line.toLowerCase().split(/\s+/);
  if (!USAGE.has(words[0])) return [unreadable(line.replace(/\s+/g, ' '))];

  const commands: Command[] = [];
  let opening = 0;
  for (let next = 1; next <= words.length; next++) {
    if (next < words.length && !USAGE.has(words[next])) continue;
    const command = readCommand(words[opening], words.slice(opening + 1, next));
    commands.push(command ?? unreadable(words.slice(opening, next).join(' ')));
    opening = next;
  }
  return commands;
}

function readCommand(verb: string, words: readonly string[]): Command | undefined {
  if (words.length === 0) {
    const plain = PLAIN_VERBS.find((known) => known === verb);
    return plain && { verb: plain };
  }
  const [x, y, third, fourth] = words.map(readInteger);
  if (x === undefined || y === undefined) return undefined;
  const target = { x, y };

  if (words.length === 2 && (verb === 'move' || verb === 'plant' || verb === 'pickup' || verb === 'launch')) {
    return { verb, target };
  }
  if (words.length === 3 && verb === 'pickup' && third !== undefined) return { verb, target, count: third };
  if (words.length === 3 && verb === 'drop') {
    const item = third ?? DROPPABLE_ITEMS.find((known) => known === words[2]);
    return item === undefined ? undefined : { verb, target, item };
  }
  if (words.length === 4 && verb === 'launch' && third !== undefined && fourth !== undefined) {
    return { verb, target, last: { x: third, y: fourth } };
  }
  return undefined;
}

function readInteger(word: string): number | undefined {
  return /^-?\d+$/.test(word) ? Math.max(-LARGEST_NUMBER, Math.min(LARGEST_NUMBER, Number(word))) | 0 : undefined;
}

function unreadable(text: string): Command {
  return { verb: 'unreadable', text: shorten(text, 60) };
}

export function whyUnreadable(text: string): string {
  const usage = USAGE.get(text.split(' ')[0]);
  return usage === undefined
    ? `${quote(text)} is not a command: debug text belongs on standard error`
    : `${quote(text)} does not fit the form "${usage}"`;
}

export function writeCommand(command: Command): string {
  if (command.verb === 'unreadable') return command.text;
  if (!('target' in command)) return command.verb;
  const words: (string | number)[] = [command.verb, command.target.x, command.target.y];
  if (command.verb === 'pickup' && command.count !== undefined) words.push(command.count);
  if (command.verb === 'drop') words.push(command.item);
  if (command.verb === 'launch' && command.last) words.push(command.last.x, command.last.y);
  return words.join(' ');
}

/** Turns a command between the field's frame and a seat's, either way. */
export function commandAsSeenBy(seat: Seat, command: Command): Command {
  if (seat === 0 || !('target' in command)) return command;
  const target = asSeenBy(seat, command.target);
  return command.verb === 'launch' && command.last
    ? { verb: 'launch', target, last: asSeenBy(seat, command.last) }
    : { ...command, target };
}
