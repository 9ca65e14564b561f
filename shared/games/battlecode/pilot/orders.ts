import { InputError, reading } from '../../../base/errors.ts';
import { alternatives, quote } from '../../../base/text.ts';
import type { Point } from '../board.ts';
import { BUILDINGS, type RobotType, UPGRADES, type Upgrade } from '../constants.ts';
import { readInt } from '../notation.ts';

/** The squared radius of the patch that a `mine` order covers. */
export const MINEFIELD = 5;
const LAST_COORDINATE = 69;

/**
 * A soldier's standing order. On `go` it fights whatever it meets, on `retreat` it does not, and on
 * `hold` it keeps to its square.
 */
export type Task =
  | ({ readonly verb: 'go' | 'retreat' | 'hold' | 'mine' } & Point)
  | ({ readonly verb: 'capture'; readonly type: RobotType } & Point);

export type Work = { readonly verb: 'spawn' } | { readonly verb: 'research'; readonly upgrade: Upgrade };
export type Rally = { readonly verb: 'rally' } & Point;

/** One line: `go 12 7 for 106 113`, `capture 3 4 MEDBAY for 106`, `rally 9 9`, `research FUSION` or `spawn`. */
export type Order = Work | Rally | (Task & { readonly soldiers: readonly number[] });

const VERBS = ['go', 'retreat', 'hold', 'mine', 'capture', 'rally', 'spawn', 'research'] as const;

export function writeOrder(order: Order | Task): string {
  return [
    order.verb,
    ...('x' in order ? [order.x, order.y] : []),
    ...('type' in order ? [order.type] : []),
    ...('upgrade' in order ? [order.upgrade] : []),
    ...('soldiers' in order && order.soldiers.length > 0 ? ['for', ...order.soldiers] : []),
  ].join(' ');
}

export function readOrder(line: string): Order {
  return reading(`the order ${quote(line.trim())}`, () => {
    const words = line.trim().split(/\s+/);
    const order = takeOrder(words);
    if (words.length > 0) throw new InputError(`it should end before ${quote(words[0])}`);
    return order;
  });
}

function takeOrder(words: string[]): Order {
  const verb = oneOf(VERBS, words.shift());
  if (verb === 'spawn') return { verb };
  if (verb === 'research') return { verb, upgrade: oneOf(UPGRADES, words.shift()) };
  const place = { x: readInt(words.shift(), 0, LAST_COORDINATE), y: readInt(words.shift(), 0, LAST_COORDINATE) };
  if (verb === 'rally') return { verb, ...place };
  const task: Task =
    verb === 'capture' ? { verb, ...place, type: oneOf(BUILDINGS, words.shift()) } : { verb, ...place };
  const ids = words[0] === 'for' ? words.splice(0).slice(1) : [];
  return { ...task, soldiers: ids.map((id) => readInt(id, 1)) };
}

function oneOf<Name extends string>(names: readonly Name[], word = ''): Name {
  const name = names.find((known) => known === word);
  if (!name) throw new InputError(`${quote(word)} is not ${alternatives(names)}`);
  return name;
}
