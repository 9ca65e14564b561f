import { PLACES, type Place, SIZE } from '../../../shared/games/pacghost/board.ts';
import { EMPTY, foodOf, type Ground, HIDDEN, isWall } from '../../../shared/games/pacghost/cell.ts';
import type { Incident } from '../../../shared/games/pacghost/events.ts';
import { isPac } from '../../../shared/games/pacghost/piece.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';
import type { Snapshot } from '../../viewer/frame.ts';

export const TERRAIN = { unseen: '?', floor: '.', wall: '#', rubble: ':' } as const;

/** A turn is too short to watch anything in, so effects and trails last this many. */
export const RECENT_TURNS = 5;

export interface Memory {
  /** A TERRAIN character for each place, as last seen. Being a string, it also tells a layer when to repaint. */
  readonly terrain: string;
  readonly food: readonly Ground[];
  /** The latest turns, newest first. */
  readonly recent: readonly RecentTurn[];
  /** Yellow's lead, in each turn in which it changed. */
  readonly leads: readonly { readonly turn: number; readonly lead: number }[];
}

export interface RecentTurn {
  readonly turn: number;
  readonly places: readonly Place[];
  readonly incidents: readonly Incident[];
}

export type MazeSnapshot = Snapshot<MazeSight, Memory>;

const NOTHING: Memory = {
  terrain: TERRAIN.unseen.repeat(PLACES.length),
  food: PLACES.map(() => EMPTY),
  recent: [],
  leads: [],
};

export function remember(earlier: Memory | undefined, { turn, cells, pieces, incidents, scores }: MazeSight): Memory {
  const memory = earlier ?? NOTHING;
  const terrain = cells.map((cell, place) => {
    const before = memory.terrain[place];
    if (cell === HIDDEN) return before;
    if (isWall(cell)) return TERRAIN.wall;
    return before === TERRAIN.wall || before === TERRAIN.rubble ? TERRAIN.rubble : TERRAIN.floor;
  });
  const food = cells.map((cell, place) => (cell === HIDDEN ? memory.food[place] : foodOf(cell)));
  // Pieces show through the fog. None stands in a wall, and a Pac leaves no food behind.
  for (const { id, place } of pieces) {
    if (terrain[place] === TERRAIN.wall) terrain[place] = TERRAIN.rubble;
    if (isPac(id) && cells[place] === HIDDEN) food[place] = EMPTY;
  }
  const lead = scores[0] - scores[1];
  return {
    terrain: terrain.join(''),
    food: food.every((kind, place) => kind === memory.food[place]) ? memory.food : food,
    recent: [{ turn, places: pieces.map(({ place }) => place), incidents }, ...memory.recent.slice(0, RECENT_TURNS)],
    leads: lead === memory.leads.at(-1)?.lead ? memory.leads : [...memory.leads, { turn, lead }],
  };
}

/** Undefined off the board. */
export function terrainAt(terrain: string, x: number, y: number): string | undefined {
  return x >= 0 && x < SIZE ? terrain[y * SIZE + x] : undefined;
}
