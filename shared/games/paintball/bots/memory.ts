import type { Seat } from '../../../game/seats.ts';
import { BLUE_FLAG, CELL_COUNT, type Cell, EMPTY, HIDDEN, indexOf, type Point, RED_FLAG } from '../board.ts';
import { type Child, lineOf, teamOf } from '../child.ts';
import type { FieldSight } from '../sight.ts';

/** An enemy as it was last seen. */
export interface Track {
  readonly child: Readonly<Child>;
  readonly turn: number;
  /** Its move in the round before; zero if it stood still or had only just come into view. */
  readonly stride: Point;
}

const NEVER = -1;

/** What a team has learned. It takes from a sight only what a bot is told on the wire. */
export class Memory {
  /** Each cell as last seen. One never seen is guessed from its twin, or else taken to be empty. */
  readonly cells: Cell[] = Array.from({ length: CELL_COUNT }, () => EMPTY);
  readonly seenAt = new Int16Array(CELL_COUNT).fill(NEVER);
  readonly tracks = new Map<number, Track>();
  turn = 0;
  turnsLeft = 0;
  /** In the order of their commands. */
  team: readonly Readonly<Child>[] = [];
  /** Those in view now. */
  enemies: readonly Track[] = [];

  constructor(readonly seat: Seat) {}

  observe(sight: FieldSight): void {
    this.turn = sight.turn;
    this.turnsLeft = sight.turns - sight.turn;
    sight.cells.forEach((cell, index) => {
      if (cell !== HIDDEN) this.see(index, cell);
    });
    this.team = teamIn(sight, this.seat);
    this.enemies = sight.children.filter(({ id }) => teamOf(id) !== this.seat).map((child) => this.follow(child));
    for (const [id, { child, turn }] of this.tracks) {
      if (turn < this.turn - 2 && this.seenAt[indexOf(child)] === this.turn) this.tracks.delete(id);
    }
  }

  /** Rounds since the cell was in view. */
  ageOf(index: number): number {
    return this.turn - this.seenAt[index];
  }

  isUnexplored(index: number): boolean {
    return this.seenAt[index] === NEVER;
  }

  private see(index: number, cell: Cell): void {
    const twin = CELL_COUNT - 1 - index;
    const isFlag = cell === RED_FLAG || cell === BLUE_FLAG;
    if (this.isUnexplored(index) && this.isUnexplored(twin) && !isFlag) this.cells[twin] = cell;
    this.cells[index] = cell;
    this.seenAt[index] = this.turn;
  }

  private follow(child: Readonly<Child>): Track {
    const known = this.tracks.get(child.id);
    const from = known?.turn === this.turn - 1 ? known.child : child;
    const track = { child, turn: this.turn, stride: { x: child.x - from.x, y: child.y - from.y } };
    this.tracks.set(child.id, track);
    return track;
  }
}

/** A seat's own children, in the order of their commands. */
export function teamIn(sight: FieldSight, seat: Seat): Readonly<Child>[] {
  return sight.children.filter(({ id }) => teamOf(id) === seat).sort((a, b) => lineOf(seat, a.id) - lineOf(seat, b.id));
}

export function isArmed(child: Readonly<Child>): boolean {
  return child.launcher !== 'none' && child.balls > 0;
}

export function ballsPerLaunch(child: Readonly<Child>): number {
  return isArmed(child) ? Math.min(child.balls, child.launcher === 'rapid' ? 3 : 1) : 0;
}
