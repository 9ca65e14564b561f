import { type Level, SYMBOLS, tileAt, WALL } from '../../../shared/games/codeside/level.ts';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { Art, Point } from '../../viewer/art.ts';
import { box } from '../../viewer/brush.ts';
import { drawing } from './art/palette.ts';
import { drawSky } from './art/sky.ts';
import { BURIED, drawTiles, type Rows } from './art/tiles.ts';

/** The game's y points up, and the scene's down. This turns either into the other. */
export function flipped({ height }: Level, { x, y }: Point): Point {
  return { x, y: height - y };
}

/** The level as it is drawn: what no unit can get to is solid rock. */
export function rowsOf({ level, units }: Sight): Rows {
  const { width, height } = level;
  const open = new Set<number>();
  const frontier = units.map(({ x, y }) => [Math.floor(x), Math.floor(y + 0.5)]);
  for (const [x, y] of frontier) {
    if (x < 0 || x >= width || y < 0 || y >= height || open.has(x * height + y)) continue;
    open.add(x * height + y);
    if (tileAt(level, x, y) !== WALL) frontier.push([x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]);
  }
  const symbolAt = (x: number, y: number): string => {
    const tile = tileAt(level, x, y);
    return tile === WALL || open.size === 0 || open.has(x * height + y) ? SYMBOLS[tile] : BURIED;
  };
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, x) => symbolAt(x, height - 1 - row)).join(''),
  );
}

/** All that never changes, as one drawing, so that it costs a frame one copy. */
export function terrainArt(rows: Rows): Art {
  const [width, height] = [rows[0].length, rows.length];
  return drawing('terrain', width, height, (context) => {
    context.translate(-width / 2, -height / 2);
    context.clip(box(0, 0, width, height, 0.3));
    drawSky(context, { width, height });
    drawTiles(context, rows);
  });
}
