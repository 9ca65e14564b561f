import type { Pair, Seat } from '../../game/seats.ts';
import { type Direction, NOWHERE, neighbour, type Place } from './board.ts';
import { bombOf, type Cell, isWall, powerOf } from './cell.ts';

export const SIDE_NAMES: Pair<string> = ['Yellow', 'Green'];
export const SIDE_COLOURS: Pair<string> = ['#ffd23f', '#3ee6a0'];

const PACS = 2;
export const GHOSTS = 3;
export const TEAM_SIZE = PACS + GHOSTS;

export interface Piece {
  /** 0 to 4 are Yellow's Pac 1, Pac 2 and Ghosts 1 to 3; 5 to 9 are Green's. */
  readonly id: number;
  place: Place;
  /** For a Pac, the turns left of its power field; for a ghost, those until it may bomb. */
  timer: number;
}

/** What the state and a sight have in common, which is enough to tell where a piece may step. */
export interface Position {
  readonly cells: readonly Cell[];
  readonly pieces: readonly Readonly<Piece>[];
}

export function sideOf(id: number): Seat {
  return id < TEAM_SIZE ? 0 : 1;
}

/** A piece's position in its side's order of play, from 0 to 4. */
export function slotOf(id: number): number {
  return id % TEAM_SIZE;
}

export function isPac(id: number): boolean {
  return slotOf(id) < PACS;
}

export function teamOf<P>(pieces: readonly P[], seat: Seat): P[] {
  return pieces.slice(seat * TEAM_SIZE, (seat + 1) * TEAM_SIZE);
}

export function pacsOf<P>(pieces: readonly P[], seat: Seat): P[] {
  return pieces.slice(seat * TEAM_SIZE, seat * TEAM_SIZE + PACS);
}

export function ghostsOf<P>(pieces: readonly P[], seat: Seat): P[] {
  return pieces.slice(seat * TEAM_SIZE + PACS, (seat + 1) * TEAM_SIZE);
}

/** "Pac 1" to "Ghost 3" */
export function roleOf(id: number): string {
  return isPac(id) ? `Pac ${slotOf(id) + 1}` : `Ghost ${slotOf(id) - PACS + 1}`;
}

export function nameOf(id: number): string {
  return `${SIDE_NAMES[sideOf(id)]} ${roleOf(id)}`;
}

/** The value of the field that holds a piece: a bomb's for a Pac, a power field's for a ghost. */
export function frozenFor(cells: readonly Cell[], { id, place }: Readonly<Piece>): number {
  return isPac(id) ? bombOf(cells[place]) : powerOf(cells[place]);
}

export function isFrozen(cells: readonly Cell[], piece: Readonly<Piece>): boolean {
  return frozenFor(cells, piece) > 0;
}

export function destination({ id, place }: Readonly<Piece>, direction: Direction): Place {
  return neighbour(place, direction, isPac(id));
}

export type Hindrance = 'edge' | 'wall' | 'piece';

/** What makes a step illegal, if anything does. */
export function hindrance(position: Position, piece: Readonly<Piece>, direction: Direction): Hindrance | undefined {
  const target = destination(piece, direction);
  if (target === NOWHERE) return 'edge';
  if (isWall(position.cells[target])) return 'wall';
  return position.pieces.some(({ place }) => place === target) ? 'piece' : undefined;
}
