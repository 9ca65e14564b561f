import { opponent, type Pair, perSeat, SEATS, type Seat } from '../../game/seats.ts';
import type { Position } from './battle.ts';
import { type Board, DIRECTIONS, EMPTY, indexOf, neighbour, pointAt } from './board.ts';

const UNCLAIMED = -1;
const CONTESTED = 2;
const SIDES = DIRECTIONS.length;

/** What a square's every open side adds to its worth of 1. It makes a tank hug walls and keep its ground in one piece. */
const SIDE_WORTH = 0.25;

/** Divides a board between the tanks. A search does so thousands of times a move, so the tables are kept. */
export class Territory {
  /** After a survey: for each square, the seat that can get there first, or another number. */
  readonly owners: Int8Array;
  private readonly neighbours: Uint8Array;
  private readonly distances: Uint8Array;
  private readonly queue: Uint8Array;
  /** For the depth-first walk: when each square was found, and the earliest that its branch leads back to. */
  private readonly found: Uint8Array;
  private readonly earliest: Uint8Array;
  /** The worth of each square's branch within its own chamber, and of the best dead end off that. */
  private readonly chamber: Float32Array;
  private readonly deadEnd: Float32Array;
  private clock = 0;

  constructor(board: Board) {
    const count = board.squares.length;
    this.neighbours = Uint8Array.from({ length: count * SIDES }, (_, at) =>
      indexOf(board, neighbour(board, pointAt(board, Math.floor(at / SIDES)), DIRECTIONS[at % SIDES])),
    );
    this.owners = new Int8Array(count);
    this.distances = new Uint8Array(count);
    this.queue = new Uint8Array(count + 1);
    this.found = new Uint8Array(count);
    this.earliest = new Uint8Array(count);
    this.chamber = new Float32Array(count);
    this.deadEnd = new Float32Array(count);
  }

  /** Fills in `owners`. */
  survey(position: Position): void {
    const { owners, neighbours, distances, queue } = this;
    owners.fill(UNCLAIMED);
    let length = 0;
    for (const seat of SEATS) {
      const square = indexOf(position, position.tanks[seat]);
      owners[square] = seat;
      distances[square] = 0;
      queue[length++] = square;
    }
    for (let next = 0; next < length; next++) {
      const from = queue[next];
      for (let side = 0; side < SIDES; side++) {
        const to = neighbours[from * SIDES + side];
        if (owners[to] === UNCLAIMED && position.squares[to] === EMPTY) {
          owners[to] = owners[from];
          distances[to] = distances[from] + 1;
          queue[length++] = to;
        } else if (owners[to] !== UNCLAIMED && owners[to] !== owners[from] && distances[to] === distances[from] + 1) {
          owners[to] = CONTESTED;
        }
      }
    }
  }

  /** How many squares each tank can get to first. */
  ground(position: Position): Pair<number> {
    this.survey(position);
    return perSeat((seat) => Math.max(0, this.owners.filter((owner) => owner === seat).length - 1));
  }

  /** How much more room a seat has than its enemy. Of several dead ends, only the best counts. */
  lead(position: Position, seat: Seat): number {
    this.survey(position);
    this.found.fill(0);
    this.clock = 0;
    return this.room(position, seat) - this.room(position, opponent(seat));
  }

  private room(position: Position, seat: Seat): number {
    const start = indexOf(position, position.tanks[seat]);
    this.walk(start, seat, start);
    return this.deadEnd[start];
  }

  /** Tarjan's search for the squares that cut a region in two. The start will be a mine, so no way leads back to it. */
  private walk(square: number, seat: Seat, start: number): void {
    const { owners, neighbours, found, earliest, chamber, deadEnd } = this;
    found[square] = ++this.clock;
    earliest[square] = this.clock;
    chamber[square] = 1;
    deadEnd[square] = 0;
    for (let side = 0; side < SIDES; side++) {
      const next = neighbours[square * SIDES + side];
      if (owners[next] !== seat || next === start) continue;
      chamber[square] += SIDE_WORTH;
      if (found[next] > 0) {
        earliest[square] = Math.min(earliest[square], found[next]);
        continue;
      }
      this.walk(next, seat, start);
      earliest[square] = Math.min(earliest[square], earliest[next]);
      const cutOff = earliest[next] >= found[square];
      if (!cutOff) chamber[square] += chamber[next];
      deadEnd[square] = Math.max(deadEnd[square], deadEnd[next] + (cutOff ? chamber[next] : 0));
    }
  }
}
