import { InputError } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';
import { DIRECTIONS, type Direction, onBoard, type Place, placeAt, windowAround, xOf, yOf } from './board.ts';
import { type Cell, isWall } from './cell.ts';
import { isPac, type Piece, roleOf, TEAM_SIZE } from './piece.ts';

/** What a piece does until it is told otherwise. A hunt's `prey` is rival Pac 1 or 2, or 0 for the nearer. */
export type Task =
  | { readonly verb: 'graze' | 'hold' }
  | { readonly verb: 'go'; readonly place: Place }
  | { readonly verb: 'hunt'; readonly prey: number }
  | { readonly verb: 'steer'; readonly direction: Direction };

/** `now` is for one bomb, as soon as the ghost is able; the other two stand. */
const TRIGGERS = ['useful', 'never', 'now'] as const;
export type Trigger = (typeof TRIGGERS)[number];

export type Instruction = Task | { readonly verb: 'bomb'; readonly when: Trigger };

/** A person's word to one piece, by its slot. */
export type Order = Instruction & { readonly slot: number };

export function firstTask(slot: number): Task {
  return isPac(slot) ? { verb: 'graze' } : { verb: 'hunt', prey: 0 };
}

/**
 * After a walk, a Pac grazes and a ghost lies in wait. A Pac's walk also ends once it sees that its goal is a
 * wall, or a stray tap would leave it standing there.
 */
export function nextTask(task: Task, { id, place }: Readonly<Piece>, cells: readonly Cell[]): Task {
  if (task.verb !== 'go') return task;
  if (!isPac(id)) return place === task.place ? { verb: 'hold' } : task;
  const isBarred = isWall(cells[task.place]) && windowAround(place).includes(task.place);
  return place === task.place || isBarred ? { verb: 'graze' } : task;
}

/** Pieces are numbered 1 to 5, as on the keys: "1 go 20 7", "3 hunt 2", "4 bomb now". */
export function writeOrder(order: Order): string {
  const start = `${order.slot + 1} ${order.verb}`;
  switch (order.verb) {
    case 'go':
      return `${start} ${xOf(order.place)} ${yOf(order.place)}`;
    case 'hunt':
      return order.prey === 0 ? start : `${start} ${order.prey}`;
    case 'steer':
      return `${start} ${order.direction}`;
    case 'bomb':
      return `${start} ${order.when}`;
    default:
      return start;
  }
}

export function readOrder(line: string): Order {
  const [piece, verb, ...details] = line.trim().split(/\s+/);
  const slot = /^\d$/.test(piece) ? Number(piece) - 1 : -1;
  const instruction = readInstruction(verb, details.join(' '));
  if (slot < 0 || slot >= TEAM_SIZE || !instruction) {
    throw new InputError(
      `${quote(line)} is no order: give a piece from 1 to 5, then go X Y, graze, hunt [1|2], steer L|R|U|D, hold or bomb useful|never|now`,
    );
  }
  if (isPac(slot) ? verb === 'hunt' || verb === 'bomb' : verb === 'graze') {
    throw new InputError(`${roleOf(slot)} cannot ${verb}: that is for ${isPac(slot) ? 'ghosts' : 'Pacs'}`);
  }
  return { ...instruction, slot };
}

function readInstruction(verb: string, detail: string): Instruction | undefined {
  switch (verb) {
    case 'graze':
    case 'hold':
      return detail === '' ? { verb } : undefined;
    case 'go': {
      const [x, y] = detail.split(' ').map(Number);
      return /^\d+ \d+$/.test(detail) && onBoard(x, y) ? { verb, place: placeAt(x, y) } : undefined;
    }
    case 'hunt':
      return /^[12]?$/.test(detail) ? { verb, prey: Number(detail) } : undefined;
    case 'steer': {
      const direction = DIRECTIONS.find((known) => known === detail);
      return direction && { verb, direction };
    }
    case 'bomb': {
      const when = TRIGGERS.find((known) => known === detail);
      return when && { verb, when };
    }
    default:
      return undefined;
  }
}
