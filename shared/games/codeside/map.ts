import { errorAt } from '../../base/errors.ts';
import { plural } from '../../base/text.ts';
import type { MapFormat } from '../../game/contract.ts';
import type { Random } from '../../game/random.ts';
import { ChaChaRandom } from './chacha-random.ts';
import { type Arena, type Level, MAX_LEVEL_SIDE, type Point, tileAt, WALL } from './level.ts';
import { complexArena } from './levels/complex.ts';
import { LEDGES_PER_BOX, lootLedges } from './levels/loot.ts';
import { emptyBox, simpleArena } from './levels/simple.ts';
import { type Line, readArena, writeArena } from './levels/text.ts';
import { type CodeSideOptions, PRESETS } from './options.ts';

/** A drawn map gives the same arena every time; a generator draws on the game's own random numbers. */
export type ArenaMap = (random: ChaChaRandom) => Arena;

const CONTEST_SPAWNS = 4;
const MIN_BOX_SIDE = 3;

function read(text: string): ArenaMap {
  const all = text.split('\n').map((line, index) => ({ number: index + 1, text: line.trimEnd() }));
  const [first, second] = all.filter((line) => line.text !== '');
  if (first !== undefined && /^\s*generator\b/i.test(first.text)) {
    if (second !== undefined) throw errorAt(second.number, 'a map that names a generator has no other lines');
    return readGenerator(first);
  }
  const arena = readArena(all.slice((first?.number ?? 1) - 1));
  return () => arena;
}

function readGenerator({ number, text }: Line): ArenaMap {
  const [, name, ...words] = text.trim().toLowerCase().split(/\s+/);
  if (name === 'simple' && words.length === 0) return simpleArena;
  if (name === 'complex' && words.length === 0) return complexArena;
  if (name !== 'emptybox' || words.length !== 2) {
    throw errorAt(number, 'the generators are "Simple", "Complex" and "EmptyBox WIDTH HEIGHT"');
  }
  const [width, height] = words.map(Number);
  if (![width, height].every((side) => Number.isInteger(side) && side >= MIN_BOX_SIDE && side <= MAX_LEVEL_SIDE)) {
    throw errorAt(number, `an EmptyBox is from ${MIN_BOX_SIDE} to ${MAX_LEVEL_SIDE} tiles wide and high`);
  }
  return () => emptyBox(width, height);
}

function flaws(map: ArenaMap): string[] {
  const { level, spawns } = map(ChaChaRandom.seeded(0n));
  const found: string[] = [];
  if (spawns.length < CONTEST_SPAWNS) {
    found.push(`it has ${plural(spawns.length, 'spawn point')}, and two units a side need ${CONTEST_SPAWNS}`);
  }
  const isWall = (x: number, y: number): boolean => tileAt(level, Math.floor(x), Math.floor(y)) === WALL;
  const buried = spawns.slice(0, CONTEST_SPAWNS).find(({ x, y }) => isWall(x, y) || isWall(x, y + 1));
  if (buried) found.push(`a unit that starts at (${buried.x}, ${buried.y}) is inside a wall`);
  const gap = wayOut(level, spawns.slice(0, CONTEST_SPAWNS));
  if (gap) found.push(`its border is open at (${gap.x}, ${gap.y}), so units can fall out`);
  if (lootLedges(level).length < LEDGES_PER_BOX) {
    found.push(`it gets no weapons, which need ${LEDGES_PER_BOX} places to stand that match in the mirror`);
  }
  return found;
}

/** A tile on the level's edge that no wall separates from the spawn points. */
function wayOut(level: Level, spawns: readonly Point[]): Point | undefined {
  const open = spawns.map(({ x, y }) => ({ x: Math.floor(x), y: Math.floor(y) }));
  const seen = new Set<number>();
  for (const { x, y } of open) {
    if (tileAt(level, x, y) === WALL || seen.has(x * level.height + y)) continue;
    if (x <= 0 || y <= 0 || x >= level.width - 1 || y >= level.height - 1) return { x, y };
    seen.add(x * level.height + y);
    open.push({ x: x - 1, y }, { x: x + 1, y }, { x, y: y - 1 }, { x, y: y + 1 });
  }
  return undefined;
}

/** A maze written out, to be edited. */
function generate(random: Random): string {
  for (;;) {
    const text = writeArena(complexArena(ChaChaRandom.seeded(BigInt(random.uint32()))));
    if (!text.includes('spawn')) return text;
  }
}

function defaultFor({ preset }: CodeSideOptions): string {
  return PRESETS[preset].map;
}

export const maps: MapFormat<ArenaMap> = { read, flaws, generate, defaultFor };
