import type { ChaChaRandom } from '../chacha-random.ts';
import { type Arena, JUMP_PAD, LADDER, PLATFORM, type Point, WALL } from '../level.ts';
import { Draft, HEIGHT, WIDTH } from './draft.ts';

const TERRACE_WIDTH = 5;
const TERRACE_HEIGHTS = 25;
/** A cliff of this height is too much for a jump pad. */
const HIGH_CLIFF = 10;
const PLATFORM_SPACING = 3;

/** Terraces of random heights, with a way up every cliff. */
export function simpleArena(random: ChaChaRandom): Arena {
  const draft = new Draft(WIDTH, HEIGHT);
  const spawns: Point[] = [];
  draft.fill(WALL, 0, 0, 0, HEIGHT - 1);
  let ground = 0;
  for (let x = 0; x < WIDTH / 2; x++) {
    draft.fill(WALL, x, HEIGHT - 1);
    if (x % TERRACE_WIDTH === 0) {
      const next = random.below64(TERRACE_HEIGHTS);
      buildCliff(draft, random, x, ground, next);
      ground = next;
    }
    draft.fill(WALL, x, ground);
    if (x > 0) spawns.push({ x: x + 0.5, y: ground + 1 }, { x: WIDTH - 0.5 - x, y: ground + 1 });
  }
  draft.mirrorLeftHalf();
  return { level: draft.finish(), spawns };
}

function buildCliff(draft: Draft, random: ChaChaRandom, x: number, before: number, after: number): void {
  const low = Math.min(before, after);
  const high = Math.max(before, after);
  draft.fill(WALL, x, low, x, high);
  if (x === 0) return;

  const side = after > before ? -1 : 1;
  const aid = ([LADDER, PLATFORM, JUMP_PAD] as const)[random.below32(high - low < HIGH_CLIFF ? 3 : 2)];
  if (aid === LADDER) draft.fill(LADDER, x + side, low + 1, x + side, high);
  else if (aid === JUMP_PAD) draft.fill(JUMP_PAD, x + side, low + 1);
  else {
    for (let row = low + PLATFORM_SPACING; row <= high; row += PLATFORM_SPACING) {
      draft.fill(PLATFORM, x + side, row);
      draft.fill(PLATFORM, x + 2 * side, row);
    }
  }
}

/** Walls around nothing. */
export function emptyBox(width: number, height: number): Arena {
  const draft = new Draft(width, height);
  for (const column of [0, width - 1]) draft.fill(WALL, column, 0, column, height - 1);
  for (const row of [0, height - 1]) draft.fill(WALL, 0, row, width - 1, row);
  const spawns: Point[] = [];
  for (let x = 1; x < Math.floor(width / 2); x++) spawns.push({ x: x + 0.5, y: 1 }, { x: width - x - 0.5, y: 1 });
  return { level: draft.finish(), spawns };
}
