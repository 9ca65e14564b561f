import type { ChaChaRandom } from '../chacha-random.ts';
import { isLedge, type Level, type Point, placesOf, tileAt } from '../level.ts';
import { WEAPONS } from '../properties.ts';
import type { Item, LootBox } from '../things.ts';

export const LEDGES_PER_BOX = 4;
const UNUSED_LEDGES = 15;

/** The ledges of the left half that look the same in the mirror. */
export function lootLedges(level: Level): Point[] {
  const mirrored = (x: number, y: number): boolean => tileAt(level, x, y) === tileAt(level, level.width - 1 - x, y);
  return placesOf(level).filter(
    ({ x, y }) => x < Math.floor(level.width / 2) && isLedge(level, x, y) && mirrored(x, y) && mirrored(x, y - 1),
  );
}

/** A pair of each weapon, then health packs and mines, the same on both sides. */
export function scatterLoot(level: Level, random: ChaChaRandom): LootBox[] {
  const ledges = lootLedges(level);
  const firstUsed = ledges.length - Math.floor(ledges.length / LEDGES_PER_BOX);
  for (let last = ledges.length - 1; last >= firstUsed; last--) {
    const other = random.below32(last + 1);
    [ledges[last], ledges[other]] = [ledges[other], ledges[last]];
  }
  const loot = ledges.slice(firstUsed).flatMap(({ x, y }, index) => {
    const item: Item = WEAPONS[index] ?? (random.coin() ? 'HealthPack' : 'Mine');
    return [x, level.width - 1 - x].map((column) => ({ item, x: column + 0.5, y }));
  });
  drawUnusedLedges(level, random);
  return loot;
}

/** The original makes these draws for nothing, but they shift every shot. With too few ledges it hangs. */
function drawUnusedLedges(level: Level, random: ChaChaRandom): void {
  if (placesOf(level).filter(({ x, y }) => isLedge(level, x, y)).length < UNUSED_LEDGES) return;
  const drawn = new Set<number>();
  while (drawn.size < UNUSED_LEDGES) {
    const x = random.below64(level.width);
    const y = 1 + random.below64(level.height - 1);
    if (isLedge(level, x, y)) drawn.add(x * level.height + y);
  }
}
