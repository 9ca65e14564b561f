import type { Random } from '../../game/random.ts';
import { DIRECTIONS, halfTurn, neighbour, OFFSETS, PLACES, type Place, placeAt, SIZE, xOf, yOf } from './board.ts';
import { type Cell, EMPTY, isWall, WALL } from './cell.ts';
import { USUAL_STARTS, writeMap } from './map.ts';
import { teamOf } from './piece.ts';

/** A maze is a lattice of 2x2 rooms with walls one cell thick, so that two pieces can always pass. */
const PITCH = 3;
const ROOMS = 13;
const MIDDLE = 6;

interface Room {
  readonly x: number;
  readonly y: number;
}

const ALL_ROOMS: readonly Room[] = Array.from({ length: ROOMS * ROOMS }, (_, index) => ({
  x: index % ROOMS,
  y: Math.floor(index / ROOMS),
}));

const FIRST_STARTS = teamOf(USUAL_STARTS, 0);
const SYMMETRIC_STARTS: readonly Place[] = [...FIRST_STARTS, ...FIRST_STARTS.map(halfTurn)];

/** Every cell is cleared together with its image under the half turn, so the maze is symmetric throughout. */
export function generateMap(random: Random): string {
  const cells = PLACES.map((place): Cell => (xOf(place) % PITCH && yOf(place) % PITCH ? EMPTY : WALL));
  openHalls(cells, random);
  openGates(cells, random);
  joinRooms(cells, random);
  openDeadEnds(cells, random);
  removeLonePosts(cells);
  return writeMap({ cells, starts: SYMMETRIC_STARTS });
}

function clear(cells: Cell[], places: readonly Place[]): void {
  for (const place of places) cells[place] = cells[halfTurn(place)] = EMPTY;
}

/** The cells of a block of rooms, with the walls between them. A room beyond the border is the far one. */
function block(a: Room, b: Room): Place[] {
  const places: Place[] = [];
  for (let y = Math.min(a.y, b.y) * PITCH + 1; y < (Math.max(a.y, b.y) + 1) * PITCH; y++) {
    for (let x = Math.min(a.x, b.x) * PITCH + 1; x < (Math.max(a.x, b.x) + 1) * PITCH; x++) places.push(placeAt(x, y));
  }
  return places;
}

function doorsOf(room: Room): Place[][] {
  return DIRECTIONS.map((direction) => ({ x: room.x + OFFSETS[direction].x, y: room.y + OFFSETS[direction].y }))
    .filter(({ x, y }) => Math.min(x, y) >= 0 && Math.max(x, y) < ROOMS)
    .map((other) => block(room, other));
}

function openHalls(cells: Cell[], random: Random): void {
  clear(cells, block({ x: MIDDLE - 1, y: MIDDLE - 1 }, { x: MIDDLE + 1, y: MIDDLE + 1 }));
  for (let halls = random.between(1, 3); halls > 0; halls--) {
    const corner = { x: random.below(ROOMS - 2), y: random.below(MIDDLE - 2) };
    clear(cells, block(corner, { x: corner.x + random.between(1, 2), y: corner.y + 1 }));
  }
}

/** Gates come in facing pairs, through which Pacs wrap. */
function openGates(cells: Cell[], random: Random): void {
  const gates = (lanes: readonly number[], at: (along: number, border: number) => Place): Place[] =>
    lanes.flatMap((lane) => [1, 2].flatMap((cell) => [0, SIZE - 1].map((border) => at(lane * PITCH + cell, border))));
  const [row, column] = [random.between(1, MIDDLE - 2), random.between(1, MIDDLE - 2)];
  clear(cells, [...gates([MIDDLE, row], (y, x) => placeAt(x, y)), ...gates([MIDDLE, column], placeAt)]);
}

/** Opens doors at random, each one only between parts that a ghost cannot yet walk between. */
function joinRooms(cells: Cell[], random: Random): void {
  const doors = ALL_ROOMS.flatMap(doorsOf);
  const parents = [...PLACES];
  const partOf = (place: Place): Place => (parents[place] === place ? place : partOf(parents[place]));
  const unite = (door: readonly Place[]): void => {
    for (const side of [door, door.map(halfTurn)]) for (const place of side) parents[partOf(place)] = partOf(side[0]);
  };
  for (const door of doors) if (isOpen(cells, door)) unite(door);
  for (const door of random.shuffled(doors)) {
    if (partOf(door[0]) === partOf(door[door.length - 1])) continue;
    clear(cells, door);
    unite(door);
  }
}

function openDeadEnds(cells: Cell[], random: Random): void {
  for (const doors of ALL_ROOMS.map(doorsOf)) {
    const shut = doors.filter((door) => !isOpen(cells, door));
    if (doors.length - shut.length === 1) clear(cells, random.pick(shut));
  }
}

function isOpen(cells: readonly Cell[], door: readonly Place[]): boolean {
  return !door.some((place) => isWall(cells[place]));
}

function removeLonePosts(cells: Cell[]): void {
  const isAlone = (place: Place): boolean => DIRECTIONS.every((side) => !isWall(cells[neighbour(place, side, true)]));
  clear(cells, PLACES.filter(isAlone));
}
