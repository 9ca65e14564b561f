import type { Random } from '../../game/random.ts';
import { distanceSquared, OFF_MAP, type Point, pointOf, type Size, squareAt, squareOf } from './board.ts';
import { COMPASS, STEP_X, STEP_Y } from './constants.ts';
import { flawsOf, SYMMETRIES } from './flaws.ts';
import { readMap } from './map.ts';

const SIDE = { min: 26, max: 46 } as const;
/** Squared distance around an HQ that stays free of mines. */
const CLEARING = 8;

/** A grid on which everything is drawn twice, once for each team. */
class Draft {
  readonly tiles: string[];

  constructor(
    readonly size: Size,
    private readonly mirror: (size: Size, point: Point) => Point,
  ) {
    this.tiles = Array(size.width * size.height).fill('.');
  }

  draw(point: Point, tile: string, mirrored = tile): void {
    if (squareAt(this.size, point.x, point.y) === OFF_MAP) return;
    this.tiles[squareOf(this.size, point)] = tile;
    this.tiles[squareOf(this.size, this.mirror(this.size, point))] = mirrored;
  }

  drawDisc(centre: Point, radiusSquared: number, tile: string): void {
    for (const square of this.tiles.keys()) {
      const point = pointOf(this.size, square);
      if (distanceSquared(point, centre) <= radiusSquared) this.draw(point, tile);
    }
  }
}

export function generateMap(random: Random): string {
  for (;;) {
    const text = writeMap(draftMap(random), random.below(1_000_000));
    if (flawsOf(readMap(text)).length === 0) return text;
  }
}

function draftMap(random: Random): Draft {
  const size = { width: random.between(SIDE.min, SIDE.max), height: random.between(SIDE.min, SIDE.max) };
  const draft = new Draft(size, SYMMETRIES[random.chance(0.7) ? 0 : 1]);
  const anywhere = (): Point => ({ x: random.below(size.width), y: random.below(size.height) });
  const area = size.width * size.height;

  for (let fields = area / 220; fields > 0; fields--) draft.drawDisc(anywhere(), random.between(2, 14), 'o');
  for (let belts = area / 300; belts > 0; belts--) drawBelt(draft, anywhere(), random);
  for (let camps = 3 + area / 400; camps > 0; camps--) {
    const { x, y } = anywhere();
    draft.drawDisc({ x, y }, 2, '.');
    for (let more = random.between(1, 3); more > 0; more--) {
      draft.draw({ x: x + random.between(-1, 1), y: y + random.between(-1, 1) }, '@');
    }
  }

  const hq = { x: random.between(2, 6), y: random.between(2, size.height - 3) };
  draft.drawDisc(hq, CLEARING, '.');
  draft.draw({ x: hq.x - 1, y: hq.y + (2 * hq.y < size.height ? 3 : -3) }, '@');
  draft.draw(hq, 'a', 'b');
  return draft;
}

/** A winding line of mines, too thick to slip through diagonally. */
function drawBelt(draft: Draft, start: Point, random: Random): void {
  let { x, y } = start;
  let direction: number = random.pick(COMPASS);
  for (let length = random.between(8, 18); length > 0; length--) {
    draft.draw({ x, y }, 'o');
    draft.draw({ x: x + 1, y }, 'o');
    if (random.chance(0.25)) direction = (direction + random.pick([1, 7])) % COMPASS.length;
    x += STEP_X[direction];
    y += STEP_Y[direction];
  }
}

function writeMap({ size: { width, height }, tiles }: Draft, seed: number): string {
  const rows = Array.from({ length: height }, (_, y) => tiles.slice(y * width, (y + 1) * width).join(''));
  return mapOfRows(rows, seed);
}

/** The file for rows of land (`.`), mines (`o`), encampments (`@`) and the two HQs (`a` and `b`). */
export function mapOfRows(rows: readonly string[], seed: number): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<map width="${rows[0].length}" height="${rows.length}">
  <game seed="${seed}" rounds="2000"/>
  <symbols>
    <symbol character="." type="TERRAIN" terrain="LAND"/>
    <symbol character="o" type="MINE" team="NEUTRAL"/>
    <symbol character="@" type="ENCAMPMENT" team="NEUTRAL"/>
    <symbol character="a" type="HQ" team="A"/>
    <symbol character="b" type="HQ" team="B"/>
  </symbols>
  <data>
<![CDATA[
${rows.join('\n')}
]]>
  </data>
</map>
`;
}
