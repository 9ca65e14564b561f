import type { Seat } from '../../game/seats.ts';
import { ahead, type Board, type Direction, onBoard, type Point, squareAt, WALL } from './board.ts';

/** Two squares long. The head is the one farther along; either may be off the board. */
export interface Missile {
  readonly owner: Seat;
  /** Its place in the list that bots are sent. */
  readonly slot: number;
  readonly headX: number;
  readonly headY: number;
  readonly tailX: number;
  readonly tailY: number;
  readonly direction: Direction;
  readonly inFlames: boolean;
}

export function headOf(missile: Missile): Point {
  return { x: missile.headX, y: missile.headY };
}

export function tailOf(missile: Missile): Point {
  return { x: missile.tailX, y: missile.tailY };
}

export function covers(missile: Missile, { x, y }: Point): boolean {
  return (missile.headX === x && missile.headY === y) || (missile.tailX === x && missile.tailY === y);
}

/** A missile on the two squares beyond `from`. A wall on the nearer one shrinks it to that square. */
export function missileBeyond(board: Board, from: Point, direction: Direction, owner: Seat, slot: number): Missile {
  const tail = ahead(from, direction);
  const head = squareAt(board, tail) === WALL ? tail : ahead(tail, direction);
  const inFlames = squareAt(board, head) === WALL;
  return { owner, slot, headX: head.x, headY: head.y, tailX: tail.x, tailY: tail.y, direction, inFlames };
}

/** The missiles one round later, without those that had exploded or that leave the board. */
export function flyOn(board: Board, missiles: readonly Missile[]): Missile[] {
  const flying: Missile[] = [];
  for (const missile of missiles) {
    if (missile.inFlames) continue;
    const flown = missileBeyond(board, headOf(missile), missile.direction, missile.owner, missile.slot);
    if (onBoard(board, tailOf(flown))) flying.push(flown);
  }
  return flying;
}
