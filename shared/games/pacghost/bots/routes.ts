import { CELL_COUNT, DIRECTIONS, type Direction, NOWHERE, neighbour, PLACES, type Place } from '../board.ts';
import { HIDDEN, NEGATIVE, powerOf, WALL } from '../cell.ts';
import { isPac, type Piece, type Position } from '../piece.ts';
import type { Memory } from './memory.ts';

/** What entering a cell costs beyond the step itself, in turns. */
const PENALTIES = { unknown: 1, negativeFood: 3, passingPiece: 1, standingPiece: 24, bombedWall: 14 } as const;

const neighbours = (wraps: boolean): Int16Array =>
  Int16Array.from(PLACES.flatMap((place) => DIRECTIONS.map((direction) => neighbour(place, direction, wraps))));
const PAC_NEIGHBOURS = neighbours(true);
const GHOST_NEIGHBOURS = neighbours(false);

/** The cheapest way from a piece to a cell. */
export interface Route {
  readonly place: Place;
  readonly cost: number;
  /** Missing when the piece is already there. */
  readonly first?: Direction;
}

export interface Search {
  /** Further costs by cell. */
  readonly penalties?: Uint8Array;
  /** Whether a ghost may plan to bomb its way through walls. */
  readonly digs?: boolean;
  /** Told of each cell in order of cost. True ends the search. */
  visit(place: Place, cost: number): boolean;
}

// Searches never overlap, so they share their work space.
const costs = new Int32Array(CELL_COUNT);
const firstSteps = new Int8Array(CELL_COUNT);
const crowding = new Uint8Array(CELL_COUNT);

/** Dijkstra's search over the remembered maze, with a bucket for each cost. Gives the route at which `visit` ended it. */
export function explore(memory: Memory, position: Position, piece: Readonly<Piece>, search: Search): Route | undefined {
  const pac = isPac(piece.id);
  const exits = pac ? PAC_NEIGHBOURS : GHOST_NEIGHBOURS;
  crowding.fill(0);
  for (const { id, place } of position.pieces) {
    crowding[place] = memory.stillFor[id] > 1 ? PENALTIES.standingPiece : PENALTIES.passingPiece;
  }
  costs.fill(-1);
  costs[piece.place] = 0;
  firstSteps[piece.place] = -1;

  const buckets: Place[][] = [[piece.place]];
  for (let cost = 0; cost < buckets.length; cost++) {
    for (const place of buckets[cost] ?? []) {
      if (search.visit(place, cost)) return routeTo(place);
      for (let exit = 0; exit < DIRECTIONS.length; exit++) {
        // A cell costs the same from every side, so the first way found to it is the cheapest.
        const next = exits[place * DIRECTIONS.length + exit];
        if (next === NOWHERE || costs[next] >= 0) continue;
        const ground = memory.ground[next];
        if (ground === WALL && (pac || !search.digs)) continue;

        let arrival = cost + 1 + crowding[next] + (search.penalties?.[next] ?? 0);
        if (ground === HIDDEN) arrival += PENALTIES.unknown;
        if (ground === WALL) arrival += PENALTIES.bombedWall;
        if (pac && ground === NEGATIVE) arrival += PENALTIES.negativeFood;
        // The field that would hold the piece there has to run out first.
        arrival = Math.max(arrival, pac ? memory.thaws[next] - memory.turn : powerOf(position.cells[next]));

        costs[next] = arrival;
        firstSteps[next] = place === piece.place ? exit : firstSteps[place];
        buckets[arrival] ??= [];
        buckets[arrival].push(next);
      }
    }
  }
  return undefined;
}

/** The route to a cell that the latest search visited. */
export function routeTo(place: Place): Route {
  return { place, cost: costs[place], first: DIRECTIONS[firstSteps[place]] };
}
