import { distance } from '../../../../game/point.ts';
import type { Point } from '../../level.ts';
import type { Sight } from '../../sight.ts';
import type { Item, LootBox, Unit } from '../../things.ts';
import { type NavGraph, type Route, UNREACHABLE } from './nav-graph.ts';
import { inBlast, inView } from './rays.ts';

/** Where a unit is going, and the box that it means to take there. */
export interface Objective {
  readonly route: Route;
  readonly box?: LootBox;
}

/** How many strides out of its way a unit goes for each weapon. A launcher is slow, and hurts its owner. */
const WEAPON_WORTH: Readonly<Partial<Record<Item | '', number>>> = { Pistol: 12, AssaultRifle: 12, RocketLauncher: 0 };
/** A box that a team-mate or an enemy will reach first counts as this many strides further off. */
const CONTESTED = 25;
/** The distances to fight at, in tiles, best first: far enough to dodge, and near enough to hit. */
const RANGES = [
  [6, 9],
  [3, 6],
  [0, 3],
] as const;

export function chooseObjective(
  graph: NavGraph,
  sight: Sight,
  unit: Readonly<Unit>,
  target: Readonly<Unit>,
  claimed: readonly LootBox[],
  woundedAt: number,
): Objective {
  const fetch = (worth: (item: Item) => number | undefined, limit = UNREACHABLE / 2): Objective | undefined => {
    let best: Objective | undefined;
    let least = limit;
    for (const box of sight.loot) {
      const bonus = worth(box.item);
      if (bonus === undefined) continue;
      const route = graph.routeTo(box);
      const strides = graph.stridesLeft(route, unit);
      const contested = claimed.includes(box) || graph.stridesLeft(route, target) < strides;
      const cost = strides - bonus + (contested ? CONTESTED : 0);
      if (cost < least) [best, least] = [{ route, box }, cost];
    }
    return best;
  };
  const wounded = unit.health <= woundedAt * sight.properties.unit_max_health;
  return (
    (unit.weapon === '' ? fetch((item) => WEAPON_WORTH[item]) : undefined) ??
    (wounded ? fetch((item) => (item === 'HealthPack' ? 0 : undefined)) : undefined) ??
    fetch((item) => (isBetter(item, unit) ? WEAPON_WORTH[item] : undefined), 0) ??
    takePosition(graph, sight, unit, target)
  );
}

export function wantsToSwap({ loot, properties }: Sight, unit: Readonly<Unit>): boolean {
  const half = properties.loot_box_size.x / 2;
  const touches = ({ x, y }: LootBox): boolean => inBlast({ x, y: y + half }, half, unit, properties.unit_size);
  return loot.some((box) => isBetter(box.item, unit) && touches(box));
}

function isBetter(item: Item, { weapon }: Readonly<Unit>): boolean {
  return (WEAPON_WORTH[item] ?? 0) > (WEAPON_WORTH[weapon] ?? Number.POSITIVE_INFINITY);
}

/** Heads for any place to stand with a view of the target. */
function takePosition(graph: NavGraph, sight: Sight, unit: Readonly<Unit>, target: Readonly<Unit>): Objective {
  for (const [nearest, farthest] of RANGES) {
    const posts: Point[] = [];
    for (let x = Math.floor(target.x - farthest); x <= target.x + farthest; x++) {
      for (let y = Math.floor(target.y - farthest); y <= target.y + farthest; y++) {
        if (!graph.canStand(x, y)) continue;
        const feet = { x: x + 0.5, y };
        const range = distance(feet, target);
        if (range > nearest && range <= farthest && inView(sight, feet, target)) posts.push({ x, y });
      }
    }
    const route = graph.routeToAny(posts);
    if (graph.stridesLeft(route, unit) !== UNREACHABLE) return { route };
  }
  return { route: graph.routeToAny([]) };
}
