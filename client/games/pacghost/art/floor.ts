import { PLACES, SIZE, xOf, yOf } from '../../../../shared/games/pacghost/board.ts';
import type { Art, Point } from '../../../viewer/art.ts';
import { type Context, fill, oval } from '../../../viewer/brush.ts';
import { blend } from '../../../viewer/colour.ts';
import { scatter } from '../../../viewer/motion.ts';
import { traceLine, tracePolygon } from '../../common/pen.ts';
import { TERRAIN, terrainAt } from '../memory.ts';
import { quad, type View } from '../view.ts';
import { COLOURS, faded, fillPolygon, strokePath } from './paint.ts';
import { paintFlatWalls } from './walls.ts';

const RIM = 0.75;
const SLAB_THICKNESS = 0.8;

/** All that lies still under the pieces: the fog, the floor, rubble, the gates and, seen from above, the walls. */
export function floor(view: View, terrain: string): Art {
  return {
    key: 'floor',
    width: view.width,
    height: view.height,
    paint(context) {
      context.translate(-view.width / 2, -view.height / 2);
      paintSlab(context, view);
      paintTiles(context, view, terrain);
      paintSpecks(context, view, terrain);
      paintGates(context, view, terrain);
      if (view.name === 'tilted') return;
      const origin = view.project({ x: 0, y: 0 });
      context.translate(origin.x, origin.y);
      paintFlatWalls(context, terrain);
    },
  };
}

function paintSlab(context: Context, view: View): void {
  const top = quad(view, -RIM, -RIM, SIZE + RIM, SIZE + RIM);
  const bottom = quad(view, -RIM, -RIM, SIZE + RIM, SIZE + RIM, -SLAB_THICKNESS);
  fillPolygon(context, [top[3], top[2], bottom[2], bottom[3]], '#191648');
  fillPolygon(context, top, COLOURS.night);
  strokePath(context, '#2c2a6b', 0.08);
}

function paintTiles(context: Context, view: View, terrain: string): void {
  const middle = view.project({ x: SIZE / 2, y: SIZE / 2 });
  const moonlight = context.createRadialGradient(middle.x, middle.y, 0, middle.x, middle.y, 0.7 * SIZE);
  context.fillStyle = blend(moonlight, '#1a1e4b', '#131638');
  for (let y = 0; y < SIZE; y++) {
    context.beginPath();
    for (let x = 0; x < SIZE; x++) {
      if (terrainAt(terrain, x, y) === TERRAIN.unseen) continue;
      tracePolygon(context, quad(view, x + 0.03, y + 0.03, x + 0.97, y + 0.97));
    }
    context.fill();
  }
}

/** Motes in the fog, and chips where a wall once stood. */
function paintSpecks(context: Context, view: View, terrain: string): void {
  for (const place of PLACES) {
    const isRubble = terrain[place] === TERRAIN.rubble;
    const isMote = terrain[place] === TERRAIN.unseen && scatter(place, 9) < 0.14;
    for (let speck = 0; speck < (isRubble ? 4 : Number(isMote)); speck++) {
      const within = (salt: number): number => 0.15 + 0.7 * scatter(place, speck + salt);
      const { x, y, scale } = view.project({ x: xOf(place) + within(10), y: yOf(place) + within(20) });
      fill(context, faded(COLOURS.wall, isRubble ? 0.36 : 0.3), oval(x, y, 0.11 * within(30) * scale));
    }
  }
}

/** An arrow outside each border cell from which a Pac can wrap. */
function paintGates(context: Context, view: View, terrain: string): void {
  const isOpen = ({ x, y }: Point): boolean =>
    terrainAt(terrain, x, y) === TERRAIN.floor || terrainAt(terrain, x, y) === TERRAIN.rubble;
  context.beginPath();
  for (let lane = 0; lane < SIZE; lane++) {
    for (const at of [(x: number, y: number): Point => ({ x, y }), (y: number, x: number): Point => ({ x, y })]) {
      if (!isOpen(at(0, lane)) || !isOpen(at(SIZE - 1, lane))) continue;
      for (const [base, tip] of [
        [-0.22, -0.48],
        [SIZE + 0.22, SIZE + 0.48],
      ]) {
        const arrow = [at(base, lane + 0.25), at(tip, lane + 0.5), at(base, lane + 0.75)];
        traceLine(
          context,
          arrow.map((point) => view.project(point)),
        );
      }
    }
  }
  strokePath(context, faded(COLOURS.frost, 0.5), 0.08);
}
