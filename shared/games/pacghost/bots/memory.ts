import type { Seat } from '../../../game/seats.ts';
import { CELL_COUNT, type Place, windowAround } from '../board.ts';
import { bombOf, EMPTY, foodOf, groundOf, HIDDEN } from '../cell.ts';
import { isPac, TEAM_SIZE, teamOf } from '../piece.ts';
import { BOMB_WAIT } from '../rules.ts';
import type { MazeSight } from '../sight.ts';

/** What one side has learnt of the maze from its own sights. */
export class Memory {
  turn = 0;
  /** As last seen; HIDDEN if never. */
  readonly ground = new Uint8Array(CELL_COUNT).fill(HIDDEN);
  /** The turn in which each cell's bomb field will be gone. */
  readonly thaws = new Int32Array(CELL_COUNT);
  /** By piece id: for how many turns it has not moved, and the earliest turn of its next bomb. */
  readonly stillFor = new Int32Array(2 * TEAM_SIZE);
  readonly rearms = new Int32Array(2 * TEAM_SIZE);
  private readonly places: Place[] = [];

  constructor(readonly seat: Seat) {}

  observe({ turn, cells, pieces, incidents }: MazeSight): void {
    this.turn = turn;
    for (const { id, place } of pieces) {
      this.stillFor[id] = this.places[id] === place ? this.stillFor[id] + 1 : 0;
      this.places[id] = place;
      // Pieces are known everywhere. None stands in a wall, and a Pac leaves no food behind.
      if (isPac(id)) this.ground[place] = EMPTY;
      else if (this.ground[place] !== HIDDEN) this.ground[place] = foodOf(this.ground[place]);
    }
    for (const piece of teamOf(pieces, this.seat)) {
      for (const place of windowAround(piece.place)) {
        this.ground[place] = groundOf(cells[place]);
        this.thaws[place] = turn + bombOf(cells[place]);
      }
    }
    for (const { kind, piece } of incidents) if (kind === 'bomb') this.rearms[piece] = turn + BOMB_WAIT - 1;
  }
}
