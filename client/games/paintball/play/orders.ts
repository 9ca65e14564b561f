import { areNeighbours, indexOf, onField, type Point, samePoint } from '../../../../shared/games/paintball/board.ts';
import { type Child, childAt, teamOf } from '../../../../shared/games/paintball/child.ts';
import type { Command, DroppableItem } from '../../../../shared/games/paintball/commands.ts';
import { objection } from '../../../../shared/games/paintball/rules/legality.ts';
import { type FieldSnapshot, isItem } from '../memory.ts';
import { routeOf, type Terrain } from './route.ts';
import { aimAt } from './simulation.ts';

/** The commands that need a cell. */
export type Tool = Extract<Command, { target: Point }>['verb'];

/** What a person wants of a child. Its target may lie many rounds of walking away. */
export interface Order {
  readonly intent: Command;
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
export function commandOf({ intent, route }: Order): Command {
  return route.length > 0 ? { verb: 'move', target: route[0] } : intent;
}

/** Whether an order has more to do after this round. */
export function isStanding({ intent, route }: Order): boolean {
  return route.length > (intent.verb === 'move' ? 1 : 0);
}

/** What a tap means when no command was chosen: shoot an enemy, fetch an item, or else walk. */
export function obviousIntent(snapshot: FieldSnapshot, child: Readonly<Child>, target: Point): Command {
  const other = childAt(snapshot.sight.children, target);
  if (other && teamOf(other.id) !== teamOf(child.id)) return { verb: 'launch', target: aimAt(snapshot, child, other) };
  const cell = snapshot.memory.cells[indexOf(target)];
  const pickup = { verb: 'pickup', target } as const;
  return isItem(cell) && !objectionOnArrival(snapshot, child, pickup) ? pickup : { verb: 'move', target };
}

/** Works out how an intent is carried out, or says why it cannot be. */
export function orderFor(
  snapshot: FieldSnapshot,
  terrain: Terrain,
  child: Readonly<Child>,
  intent: Command,
): Order | string {
  if (intent.verb === 'launch' || !('target' in intent)) {
    if (intent.verb === 'defend' && !child.shield) return 'has no shield';
    return objection(snapshot.sight, child, intent) ?? { intent, route: [] };
  }
  if (!onField(intent.target)) return 'cannot leave the field';
  const beside = intent.verb !== 'move';
  const reason = beside ? objectionOnArrival(snapshot, child, intent) : undefined;
  if (reason !== undefined) return reason;
  const route = routeOf(terrain, child, intent.target, beside);
  const end = route.at(-1) ?? child;
  if (beside ? areNeighbours(end, intent.target) : route.length > 0) return { intent, route };
  return samePoint(child, intent.target) ? 'is there already' : 'finds no way there';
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
