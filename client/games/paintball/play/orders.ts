import { areNeighbours, indexOf, onField, type Point, samePoint } from '../../../../shared/games/paintball/board.ts';
import { type Child, childAt, teamOf } from '../../../../shared/games/paintball/child.ts';
import type { Command, DroppableItem } from '../../../../shared/games/paintball/commands.ts';
import { objection } from '../../../../shared/games/paintball/rules/legality.ts';
import { type FieldSnapshot, isItem } from '../memory.ts';
import { aimAt } from './rehearsal.ts';
import { routeOf, type Terrain } from './route.ts';

/** The commands that need a cell. */
export type Tool = Extract<Command, { target: Point }>['verb'];

/** What a person wants of a child. Its target may lie many rounds of walking away. */
export interface Order {
  readonly wish: Command;
  /** Where the child ends each round of that walk. */
  readonly route: readonly Point[];
}

export type Droppable = DroppableItem | 'balls';

export function droppablesOf(child: Readonly<Child>): Droppable[] {
  const items: Droppable[] = child.balls > 0 ? ['balls'] : [];
  if (child.shield) items.push('shield');
  if (child.launcher !== 'none') items.push(`${child.launcher}launcher`);
  return items;
}

/** The command that an order comes to in this round. */
export function commandOf({ wish, route }: Order): Command {
  return route.length > 0 ? { verb: 'move', target: route[0] } : wish;
}

/** Whether an order has more to do after this round. */
export function isStanding({ wish, route }: Order): boolean {
  return route.length > (wish.verb === 'move' ? 1 : 0);
}

/** What a tap means when no command was chosen: shoot an enemy, fetch an item, or else walk. */
export function obviousWish(snapshot: FieldSnapshot, child: Readonly<Child>, target: Point): Command {
  const other = childAt(snapshot.sight.children, target);
  if (other && teamOf(other.id) !== teamOf(child.id)) return { verb: 'launch', target: aimAt(snapshot, child, other) };
  const cell = snapshot.memory.cells[indexOf(target)];
  const pickup = { verb: 'pickup', target } as const;
  return isItem(cell) && !objectionOnArrival(snapshot, child, pickup) ? pickup : { verb: 'move', target };
}

/** Works out how a wish is carried out, or says why it cannot be. */
export function orderFor(
  snapshot: FieldSnapshot,
  terrain: Terrain,
  child: Readonly<Child>,
  wish: Command,
): Order | string {
  if (wish.verb === 'launch' || !('target' in wish)) {
    if (wish.verb === 'defend' && !child.shield) return 'has no shield';
    return objection(snapshot.sight, child, wish) ?? { wish, route: [] };
  }
  if (!onField(wish.target)) return 'cannot leave the field';
  const beside = wish.verb !== 'move';
  const reason = beside ? objectionOnArrival(snapshot, child, wish) : undefined;
  if (reason !== undefined) return reason;
  const route = routeOf(terrain, child, wish.target, beside);
  const end = route.at(-1) ?? child;
  if (beside ? areNeighbours(end, wish.target) : route.length > 0) return { wish, route };
  return samePoint(child, wish.target) ? 'is there already' : 'finds no way there';
}

/** Judges a command for a neighbouring cell as if the child already stood next to it. */
function objectionOnArrival(
  { sight, memory }: FieldSnapshot,
  child: Readonly<Child>,
  command: Extract<Command, { target: Point }>,
): string | undefined {
  const arrived = { ...child, x: command.target.x + 1, y: command.target.y };
  return objection({ cells: memory.cells, children: sight.children }, arrived, command);
}
