import type { Random } from '../../../game/random.ts';
import {
  ADAPTER,
  areNeighbours,
  BASIC_LAUNCHER,
  ballsIn,
  CELL_COUNT,
  type Cell,
  EMPTY,
  indexOf,
  isObstacle,
  type Point,
  pointAt,
  RAPID_LAUNCHER,
  SHIELD,
  SIZE,
} from '../board.ts';
import { type Child, MAX_BALLS } from '../child.ts';
import { isArmed, type Memory } from './memory.ts';
import { distancesFrom } from './paths.ts';
import type { Skill } from './skill.ts';

export interface Objective {
  readonly kind: 'fetch' | 'hunt' | 'scout';
  readonly place: Point;
}

/** A square of the field to keep an eye on, and how much this team likes it. */
export interface Sector {
  readonly cells: readonly number[];
  readonly appeal: number;
}

interface BlindSpot {
  readonly place: Point;
  readonly worth: number;
}

interface Offer extends Objective {
  readonly child: Readonly<Child>;
  readonly priority: number;
}

/** Worths are in paintballs. */
const WORTH = { shield: 40, adapter: 45, launcher: 60, unexplored: 9, revisit: 5 } as const;
/** Added to every distance, so that the nearest objective does not always win. */
const DISTANCE_OFFSET = 4;
const SECTORS_A_SIDE = 5;

/** The sectors' appeal differs from game to game, and so does the opening. */
export function drawSectors(random: Random): Sector[] {
  const band = (coordinate: number): number => Math.floor((coordinate * SECTORS_A_SIDE) / SIZE);
  const sectors = Array.from({ length: SECTORS_A_SIDE * SECTORS_A_SIDE }, (): number[] => []);
  for (let index = 0; index < CELL_COUNT; index++) {
    const { x, y } = pointAt(index);
    sectors[band(x) * SECTORS_A_SIDE + band(y)].push(index);
  }
  return sectors.map((cells) => ({ cells: random.shuffled(cells), appeal: 0.6 + random.fraction() }));
}

/** A sector's open cell that has been out of view the longest, and what a look at it is worth. */
function blindSpotOf(memory: Memory, { cells, appeal }: Sector): BlindSpot {
  const age = (index: number): number => (isObstacle(memory.cells[index]) ? -1 : memory.ageOf(index));
  const oldest = cells.reduce((best, index) => (age(index) > age(best) ? index : best));
  const worth = memory.isUnexplored(oldest) ? WORTH.unexplored : WORTH.revisit * Math.min(1, age(oldest) / 25);
  return { place: pointAt(oldest), worth: worth * appeal };
}

export function itemWorth(child: Readonly<Child>, cell: Cell): number {
  if (cell === SHIELD) return child.shield ? 0 : WORTH.shield;
  if (cell === ADAPTER) return child.launcher === 'basic' ? WORTH.adapter : 0;
  if (cell === BASIC_LAUNCHER || cell === RAPID_LAUNCHER) return child.launcher === 'none' ? WORTH.launcher : 0;
  return Math.min(ballsIn(cell), MAX_BALLS - child.balls) * (child.balls < 10 ? 2 : 1);
}

/** Whether an enemy could reach for the same cell, which would cancel both commands. */
export function isContested({ enemies }: Memory, place: Point): boolean {
  return enemies.some(({ child }) => areNeighbours(child, place));
}

/** Gives each child, by id, the most rewarding objective for its distance that no team-mate does better. */
export function assignObjectives(memory: Memory, sectors: readonly Sector[], skill: Skill): Map<number, Objective> {
  const items: number[] = [];
  memory.cells.forEach((cell, index) => {
    if (cell !== EMPTY && !isObstacle(cell) && !isContested(memory, pointAt(index))) items.push(index);
  });
  const blindSpots = sectors.map((sector) => blindSpotOf(memory, sector));
  const offers = memory.team.flatMap((child) => offersTo(memory, child, items, blindSpots, skill));

  const objectives = new Map<number, Objective>();
  const taken = new Set<number>();
  for (const offer of offers.sort((a, b) => b.priority - a.priority)) {
    if (objectives.has(offer.child.id) || (offer.kind !== 'hunt' && taken.has(indexOf(offer.place)))) continue;
    objectives.set(offer.child.id, offer);
    taken.add(indexOf(offer.place));
  }
  return objectives;
}

function offersTo(
  memory: Memory,
  child: Readonly<Child>,
  items: readonly number[],
  blindSpots: readonly BlindSpot[],
  { huntWorth }: Skill,
): Offer[] {
  const distances = distancesFrom(memory.cells, child);
  const offers: Offer[] = [];
  const offer = (kind: Objective['kind'], place: Point, worth: number): void => {
    if (worth > 0) offers.push({ kind, place, child, priority: worth / (distances[indexOf(place)] + DISTANCE_OFFSET) });
  };

  for (const index of items) {
    // The longer an item is out of view, the likelier it is gone.
    const worth = itemWorth(child, memory.cells[index]) / (1 + memory.ageOf(index) / 20);
    if (distances[index] < 2 * memory.turnsLeft) offer('fetch', pointAt(index), worth);
  }
  for (const { child: enemy, turn } of isArmed(child) ? memory.tracks.values() : []) {
    offer('hunt', enemy, (enemy.defending ? 0.2 * huntWorth : huntWorth) / (1 + (memory.turn - turn) / 6));
  }
  for (const { place, worth } of blindSpots) offer('scout', place, worth);
  return offers;
}
