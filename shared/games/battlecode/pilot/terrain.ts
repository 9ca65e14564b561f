import { leastBy } from '../../../game/search.ts';
import { type Board, distanceSquared, OFF_MAP, type Point, pointOf, squareOf } from '../board.ts';
import { isMined, Routes } from '../bots/routes.ts';
import type { BattleSight } from '../sight.ts';

/** What the pilot knows of the ground, beyond what one sight tells. */
export class Terrain {
  readonly routes: Routes;
  /** Squares that a soldier has stood on unhurt or has defused, which hide no mine as far as the team knows. */
  readonly safe = new Set<number>();
  /** By square: the round in which its defusal will be over. */
  readonly defusals = new Map<number, number>();
  private readonly voids: ReadonlySet<number>;

  constructor(private readonly board: Board) {
    this.routes = new Routes(board);
    this.voids = new Set(board.voids);
  }

  /** The square at a point, or the nearest one that is land. */
  landAt(point: Point): number {
    const { board, voids } = this;
    const square = squareOf(board, point);
    if (square !== OFF_MAP && !voids.has(square)) return square;
    const land = [...this.routes.beside.keys()].filter((other) => !voids.has(other));
    return leastBy(land, (other) => distanceSquared(pointOf(board, other), point)) ?? square;
  }

  /** Enemy mines are hidden and come in fields, so an untried square beside one is treated as mined. */
  needsDefusing(sight: BattleSight, square: number): boolean {
    const { mines, teams } = sight;
    if (isMined(sight, square)) return true;
    if (this.safe.has(square) || mines[square] === teams[0].team) return false;
    return this.routes.beside[square].some((next) => mines[next] === 1 - teams[0].team);
  }
}
