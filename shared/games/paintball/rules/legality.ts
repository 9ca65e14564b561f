import {
  ADAPTER,
  areNeighbours,
  BASIC_LAUNCHER,
  ballsIn,
  type Cell,
  distanceSquared,
  EMPTY,
  indexOf,
  isObstacle,
  onField,
  type Point,
  RAPID_LAUNCHER,
  SHIELD,
  samePoint,
} from '../board.ts';
import { type Child, childAt, FLAG_COST, MAX_BALLS, squaredStride } from '../child.ts';
import { type Command, type DroppableItem, whyUnreadable } from '../commands.ts';

export const SQUARED_LAUNCH_RANGE = 24 * 24;

/** A field, or a sight of one: a team always sees enough to judge its own commands. */
export interface Ground {
  readonly cells: readonly Cell[];
  readonly children: readonly Readonly<Child>[];
}

/** Why a command in the field's frame would be cancelled if judged alone, or undefined if it is legal. */
export function objection(ground: Ground, child: Readonly<Child>, command: Command): string | undefined {
  switch (command.verb) {
    case 'unreadable':
      return whyUnreadable(command.text);
    case 'move':
      return distanceSquared(child, command.target) > squaredStride(child)
        ? 'cannot move that far in one round'
        : undefined;
    case 'launch':
      return launchObjection(child, command.target, command.last);
    case 'drop':
    case 'pickup':
    case 'plant':
      return reachObjection(ground, child, command.target) ?? itemObjection(ground, child, command);
    default:
      return undefined;
  }
}

function launchObjection(child: Readonly<Child>, target: Point, last?: Point): string | undefined {
  if (child.launcher === 'none') return 'has no launcher';
  if (child.balls === 0) return 'has no paintballs';
  if (child.crouching) return 'cannot launch while crouching';
  if (child.defending) return 'cannot launch while defending';
  return aimObjection(child, target) ?? (child.launcher === 'rapid' && last ? aimObjection(child, last) : undefined);
}

function aimObjection(child: Point, target: Point): string | undefined {
  if (samePoint(child, target)) return 'cannot launch at its own cell';
  return distanceSquared(child, target) > SQUARED_LAUNCH_RANGE ? 'cannot launch farther than 24 cells' : undefined;
}

function reachObjection(ground: Ground, child: Point, target: Point): string | undefined {
  if (!areNeighbours(child, target)) return 'can only reach the eight neighbouring cells';
  if (!onField(target)) return 'cannot reach off the field';
  return childAt(ground.children, target) ? 'cannot use a cell where a child stands' : undefined;
}

function itemObjection(
  ground: Ground,
  child: Readonly<Child>,
  command: Extract<Command, { verb: 'drop' | 'pickup' | 'plant' }>,
): string | undefined {
  const cell = ground.cells[indexOf(command.target)];
  if (command.verb === 'drop') return dropObjection(child, cell, command.item);
  return command.verb === 'pickup' ? pickupObjection(child, cell, command.count) : plantObjection(child, cell);
}

function dropObjection(child: Readonly<Child>, cell: Cell, item: DroppableItem | number): string | undefined {
  if (isObstacle(cell)) return 'cannot drop onto an obstacle';
  if (typeof item === 'number') {
    if (item <= 0) return 'must drop at least one paintball';
    if (child.balls === 0) return 'has no paintballs to drop';
    if (ballsIn(cell) > 0) return undefined;
  }
  if (item === 'shield' && !child.shield) return 'has no shield to drop';
  if (item === 'basiclauncher' && child.launcher !== 'basic') return 'has no basic launcher to drop';
  if (item === 'rapidlauncher' && child.launcher !== 'rapid') return 'has no rapid launcher to drop';
  return cell === EMPTY ? undefined : 'cannot drop onto another item';
}

function pickupObjection(child: Readonly<Child>, cell: Cell, count = 1): string | undefined {
  if (cell === SHIELD) return child.shield ? 'already holds a shield' : undefined;
  if (cell === ADAPTER) return child.launcher === 'basic' ? undefined : 'needs a basic launcher to take an adapter';
  if (cell === BASIC_LAUNCHER || cell === RAPID_LAUNCHER) {
    return child.launcher === 'none' ? undefined : 'already holds a launcher';
  }
  if (ballsIn(cell) === 0) return 'found nothing to pick up';
  if (count <= 0) return 'must pick up at least one paintball';
  return child.balls === MAX_BALLS ? `already holds ${MAX_BALLS} paintballs` : undefined;
}

function plantObjection(child: Readonly<Child>, cell: Cell): string | undefined {
  if (child.crouching) return 'cannot plant while crouching';
  if (child.balls < FLAG_COST) return `needs ${FLAG_COST} paintballs to plant a flag`;
  return cell === EMPTY ? undefined : 'can only plant on an empty cell';
}
