import type { Random } from '../../../random.ts';
import {
  ADAPTER,
  areNeighbours,
  BASIC_LAUNCHER,
  ballsIn,
  type Cell,
  EMPTY,
  indexOf,
  isObstacle,
  type Point,
  pointAt,
  RAPID_LAUNCHER,
  SHIELD,
  stepCount,
} from '../board.ts';
import { type Child, MAX_BALLS } from '../child.ts';
import { isArmed, type Memory } from './memory.ts';
import { distancesFrom } from './paths.ts';

export interface Errand {
  readonly kind: 'fetch' | 'hunt' | 'scout';
  readonly place: Point;
}

/** A place from which to look round, and how much this team likes it. */
export interface Lookout extends Point {
  readonly appeal: number;
}

interface Offer extends Errand {
  readonly child: Readonly<Child>;
  readonly priority: number;
}

/** Worths are in paintballs. */
const WORTH = { shield: 40, adapter: 45, launcher: 60, hunt: 14, unexplored: 9, revisit: 5 } as const;
/** Added to every distance, so that the nearest errand does not always win. */
const SETTING_OUT = 4;

/** Spread over the whole field. Their appeal differs from game to game, and so does the opening. */
export function chooseLookouts(random: Random): Lookout[] {
  const lines = [3, 9, 15, 21, 27];
  return lines.flatMap((x) =>
    lines.map((y) => ({ x: x + random.between(-1, 1), y: y + random.between(-1, 1), appeal: 0.6 + random.fraction() })),
  );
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

/** Gives each child, by id, the most rewarding errand for its distance that no team-mate does better. */
export function assignErrands(memory: Memory, lookouts: readonly Lookout[]): Map<number, Errand> {
  const items: number[] = [];
  memory.cells.forEach((cell, index) => {
    if (cell !== EMPTY && !isObstacle(cell) && !isContested(memory, pointAt(index))) items.push(index);
  });
  const offers = memory.team.flatMap((child) => offersTo(memory, child, items, lookouts));

  const errands = new Map<number, Errand>();
  const taken = new Set<number>();
  for (const offer of offers.sort((a, b) => b.priority - a.priority)) {
    if (errands.has(offer.child.id) || (offer.kind !== 'hunt' && taken.has(indexOf(offer.place)))) continue;
    errands.set(offer.child.id, offer);
    taken.add(indexOf(offer.place));
  }
  return errands;
}

function offersTo(
  memory: Memory,
  child: Readonly<Child>,
  items: readonly number[],
  lookouts: readonly Lookout[],
): Offer[] {
  const distances = distancesFrom(memory.cells, child);
  const offers: Offer[] = [];
  const offer = (kind: Errand['kind'], place: Point, worth: number, steps = distances[indexOf(place)]): void => {
    if (worth > 0) offers.push({ kind, place, child, priority: worth / (steps + SETTING_OUT) });
  };

  for (const index of items) {
    // The longer an item is out of view, the likelier it is gone.
    const worth = itemWorth(child, memory.cells[index]) / (1 + memory.ageOf(index) / 20);
    if (distances[index] < 2 * memory.turnsLeft) offer('fetch', pointAt(index), worth);
  }
  for (const { child: enemy, turn } of isArmed(child) ? memory.tracks.values() : []) {
    offer('hunt', enemy, (enemy.defending ? 0.2 * WORTH.hunt : WORTH.hunt) / (1 + (memory.turn - turn) / 6));
  }
  for (const lookout of lookouts) {
    const index = indexOf(lookout);
    const worth = memory.isUnexplored(index) ? WORTH.unexplored : WORTH.revisit * Math.min(1, memory.ageOf(index) / 25);
    offer('scout', lookout, worth * lookout.appeal + 0.01, stepCount(child, lookout));
  }
  return offers;
}
