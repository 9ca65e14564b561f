import type { Direction } from '../../../shared/games/tanks/board.ts';
import type { Point } from '../../viewer/art.ts';

export const ANGLES: Readonly<Record<Direction, number>> = { R: 0, D: Math.PI / 2, L: Math.PI, U: -Math.PI / 2 };

/** Part of the way from one angle to another, the short way round. */
export function swung(from: number, to: number, share: number): number {
  return from + Math.atan2(Math.sin(to - from), Math.cos(to - from)) * share;
}

/** The direction nearest to that from one point to another. */
export function towards(from: Point, to: Point): Direction {
  const [across, down] = [to.x - from.x, to.y - from.y];
  if (Math.abs(across) > Math.abs(down)) return across > 0 ? 'R' : 'L';
  return down > 0 ? 'D' : 'U';
}
