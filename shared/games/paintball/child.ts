import type { Seat } from '../../game/seats.ts';
import { asSeenBy, type Point, samePoint } from './board.ts';

export const TEAM_SIZE = 4;
export const MAX_BALLS = 100;
export const FLAG_COST = 25;

export type Launcher = 'none' | 'basic' | 'rapid';

export interface Child {
  /** 0 to 3 for Red, 4 to 7 for Blue. */
  readonly id: number;
  x: number;
  y: number;
  crouching: boolean;
  defending: boolean;
  shield: boolean;
  launcher: Launcher;
  balls: number;
}

const RED_STARTS: readonly Point[] = [
  { x: 0, y: 2 },
  { x: 1, y: 2 },
  { x: 2, y: 1 },
  { x: 2, y: 0 },
];

export function startingChildren(): Child[] {
  return Array.from({ length: 2 * TEAM_SIZE }, (_, id) => {
    const { x, y } = asSeenBy(teamOf(id), RED_STARTS[lineOf(teamOf(id), id)]);
    return { id, x, y, crouching: false, defending: false, shield: false, launcher: 'basic', balls: 50 };
  });
}

export function teamOf(id: number): Seat {
  return id < TEAM_SIZE ? 0 : 1;
}

/** Blue counts the children backwards. This turns an id into a seat's line number, or the reverse. */
export function lineOf(seat: Seat, id: number): number {
  return seat === 0 ? id : 2 * TEAM_SIZE - 1 - id;
}

export function childAt<C extends Point>(children: readonly C[], point: Point): C | undefined {
  return children.find((child) => samePoint(child, point));
}

export function heightOf(child: Readonly<Child>): number {
  return child.crouching ? 3 : 9;
}

/** How far the child can move in a round, squared. */
export function squaredStride(child: Readonly<Child>): number {
  if (child.crouching) return 1;
  return child.defending ? 4 : 9;
}
