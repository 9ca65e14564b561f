import type { Point } from '../../../../shared/games/paintball/board.ts';
import { childAt, TEAM_SIZE } from '../../../../shared/games/paintball/child.ts';
import { cursorStep, dropFocus, LEAP } from '../../../viewer/keys.ts';
import type { FieldPointer } from '../../../viewer/pointer.ts';
import { cellUnder, inScene } from '../geometry.ts';
import { ACTIONS, act, verbsFor } from './actions.ts';
import { droppablesOf } from './orders.ts';
import type { Planner } from './planner.ts';

const COUNT_KEYS: Readonly<Record<string, number | undefined>> = { '[': -1, ']': 1, '{': -LEAP, '}': LEAP };

export function followPointer(planner: Planner, pointer: FieldPointer): void {
  const { kind, source } = pointer;
  if (kind === 'tap' && source.button === 2) planner.cancel();
  else if (kind === 'tap') planner.choose(cellMeant(planner, pointer));
  else if (kind === 'leave' && !planner.steering) planner.hover(undefined);
  else if (kind === 'move' && source.pointerType === 'mouse') planner.hover(cellMeant(planner, pointer));
}

/** A child is taller than its cell. With no tool in hand, pointing at another child's body means that child. */
function cellMeant(planner: Planner, point: Point): Point {
  const cell = cellUnder(point);
  const { children } = planner.snapshot.sight;
  if (planner.tool || childAt(children, cell)) return cell;
  const covering = children.find((child) => {
    const feet = inScene(child);
    const height = child.crouching ? 1.1 : 1.6;
    return child !== planner.child && Math.abs(point.x - feet.x) < 0.5 && point.y < feet.y && point.y > feet.y - height;
  });
  return covering ? { x: covering.x, y: covering.y } : cell;
}

/** Gives whether the key meant anything. */
export function followKey(planner: Planner, event: KeyboardEvent, endTurn: () => void): boolean {
  const { key, repeat } = event;
  const { tool, cursor, steering, child } = planner;
  const [step, change] = [cursorStep(event), COUNT_KEYS[key]];
  const verb = verbsFor(child).find((offered) => ACTIONS[offered].key === key.toUpperCase());
  if (step) {
    dropFocus();
    planner.steer(step.x, -step.y);
  } else if ((key === 'Enter' || key === ' ') && steering && cursor) planner.choose(cursor);
  else if (key === 'Enter' && tool && !planner.firstTarget) planner.steer(0, 0);
  else if (key === 'Enter') {
    if (!repeat) endTurn();
  } else if (key === 'Escape') planner.cancel();
  else if (Number(key) >= 1 && Number(key) <= TEAM_SIZE) planner.select(Number(key) - 1);
  else if (change && (tool === 'drop' || tool === 'pickup')) planner.setCount(planner.counts[tool] + change);
  else if (verb === 'drop' && tool === 'drop') {
    const held = droppablesOf(child);
    planner.setItem(held.at(held.indexOf(planner.item) + 1) ?? 'balls');
  } else if (verb) act(planner, verb);
  else return false;
  return true;
}
