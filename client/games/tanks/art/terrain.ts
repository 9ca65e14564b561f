import { Random } from '../../../../shared/game/random.ts';
import {
  ahead,
  type Board,
  DIRECTIONS,
  type Direction,
  neighbour,
  onBoard,
  type Point,
  pointAt,
  squareAt,
  WALL,
} from '../../../../shared/games/tanks/board.ts';
import type { Art } from '../../../viewer/art.ts';
import { box, type Context, fill, moved, oval, stroke } from '../../../viewer/brush.ts';
import { glow } from '../../../viewer/colour.ts';
import { extentOf, RIM } from '../../common/geometry.ts';
import { ANGLES } from '../geometry.ts';
import { drawing, INK, SAND, SHADE } from './palette.ts';

/** How much of a wall's square is its front face. */
const WALL_FACE = 0.24;

/** A drawing of the whole scene, painted with (0, 0) at the top left corner of the first square. */
function boardArt(key: string, board: Board, paint: Art['paint']): Art {
  const { width, height } = extentOf(board);
  return drawing(key, width, height, (context) =>
    moved(context, { x: -board.width / 2, y: -board.height / 2 }, () => paint(context)),
  );
}

function squaresOf(board: Board): Point[] {
  return board.squares.map((_, index) => pointAt(board, index));
}

export function groundArt(board: Board): Art {
  return boardArt('ground', board, (context) => {
    const random = new Random(BigInt(board.squares.filter((square) => square === WALL).length));
    const whole = box(0, 0, board.width, board.height, 0);
    context.clip(whole);
    fill(context, SAND, whole);
    drawDunes(context, board, random);
    for (const { x, y } of squaresOf(board)) {
      if ((x + y) % 2 === 0) fill(context, '#8a55200f', box(x, y, 1, 1, 0));
      moved(context, { x: x + random.fraction(), y: y + random.fraction() }, () => drawLitter(context, random));
    }
    stroke(context, '#5b2f1c2b', 0.24, whole);
    drawWalls(context, board);
  });
}

function drawDunes(context: Context, { width, height }: Board, random: Random): void {
  const anywhere = (): Point => ({ x: random.fraction() * width, y: random.fraction() * height });
  for (let patch = 0; patch < (width * height) / 7; patch++) {
    const { x, y } = anywhere();
    const colour = random.pick(['#fae7b8', '#fae7b8', '#cf9a58']);
    glow(context, x, y, 1.2 + 2 * random.fraction(), `${colour}59`, `${colour}00`);
  }
  for (let dune = 0; dune < (width * height) / 8; dune++) {
    moved(context, { ...anywhere(), rotation: -0.35, scale: 0.7 + random.fraction() * 0.7 }, () => {
      for (let ripple = 0; ripple < 3; ripple++) {
        const crest = (drop: number): string => `M${ripple * 0.17 - 0.7} ${ripple * 0.2 + drop}q.3-.16.6 0t.6 0`;
        stroke(context, '#a8713326', 0.04, crest(0.035));
        stroke(context, '#fff3d15c', 0.03, crest(0));
      }
    });
  }
}

/** Pebbles and dry grass, kept small and pale so that nobody takes them for mines. */
function drawLitter(context: Context, random: Random): void {
  const kind = random.below(12);
  if (kind === 0) {
    fill(context, '#5b2f1c1f', oval(0.03, 0.01, 0.13, 0.04));
    stroke(context, '#96944d', 0.028, 'M0 0q-.03-.1-.13-.13M0 0q0-.12-.04-.2M0 0q.02-.12.08-.18M0 0q.06-.07.15-.07');
  }
  for (let pebble = kind < 4 ? kind : 0; pebble > 0; pebble--) {
    const [x, y, size] = [random.fraction() / 4, random.fraction() / 4, 0.025 + random.fraction() / 30];
    fill(context, '#b08850', oval(x + 0.012, y + 0.016, size * 1.2, size));
    fill(context, '#f0dab0', oval(x, y, size * 1.1, size * 0.85));
  }
  for (let grain = 0; grain < 8; grain++) {
    fill(context, '#8a55202b', oval(random.fraction() - 0.5, random.fraction() - 0.5, 0.012));
  }
}

export function drawWalls(context: Context, board: Board): void {
  const random = new Random(1n);
  const walls = squaresOf(board).filter((point) => squareAt(board, point) === WALL);
  const shadows = walls.map(({ x, y }) => `M${x} ${y}h1l.22.2v1h-1l-.22-.2Z`);
  fill(context, SHADE, shadows.join(''));
  for (const { x, y } of walls) {
    stroke(context, INK, 0.07, box(x, y, 1, 1, 0.03));
    fill(context, '#4f302c', box(x, y, 1, 1, 0.03));
  }
  for (const wall of walls) {
    const faced = squareAt(board, ahead(wall, 'D')) !== WALL;
    moved(context, wall, () => drawStones(context, faced, random));
  }
}

function drawStones(context: Context, faced: boolean, random: Random): void {
  const course = (faced ? 1 - WALL_FACE : 1) / 2;
  for (const y of [0, course]) {
    const joint = (y === 0 ? 0.3 : 0.58) + random.fraction() * 0.12;
    for (const [x, length] of [
      [0, joint],
      [joint, 1 - joint],
    ]) {
      const stone = box(x + 0.015, y + 0.015, length - 0.03, course - 0.03, 0.05);
      fill(context, random.pick(['#a9755a', '#b27e60', '#9f6c55', '#ad7b63']), stone);
      stroke(context, '#ffe2b84d', 0.035, `M${x + 0.05} ${y + course - 0.09}V${y + 0.05}H${x + length - 0.08}`);
      if (random.chance(0.2)) stroke(context, '#4f302c99', 0.018, `M${x + length / 2} ${y}l-.04.1l.06.06l-.03.08`);
    }
  }
  if (!faced) return;
  for (let stone = 0; stone < 3; stone++) {
    fill(
      context,
      random.pick(['#75483b', '#6b4137']),
      box(stone / 3 + 0.015, 1.015 - WALL_FACE, 0.3, WALL_FACE - 0.04, 0.03),
    );
  }
}

/** The rim, which goes over the tanks. It has a lit gate wherever a tank can leave and come in opposite. */
export function rimArt(board: Board): Art {
  return boardArt('rim', board, (context) => {
    const { width, height } = board;
    const outside = box(0.03 - RIM, 0.03 - RIM, width + 2 * RIM - 0.06, height + 2 * RIM - 0.06, 0.3);
    const ring = new Path2D(outside);
    ring.rect(0, 0, width, height);
    context.fillStyle = '#272a3a';
    context.fill(ring, 'evenodd');
    stroke(context, '#434a66', 0.04, outside);
    for (const square of squaresOf(board)) {
      for (const side of DIRECTIONS.filter((side) => !onBoard(board, ahead(square, side)))) {
        const placing = { x: square.x + 0.5, y: square.y + 0.5, rotation: ANGLES[side] };
        if (squareAt(board, square) !== WALL)
          moved(context, placing, () => drawGate(context, isOpen(board, square, side)));
      }
    }
  });
}

function isOpen(board: Board, square: Point, side: Direction): boolean {
  return squareAt(board, neighbour(board, square, side)) !== WALL;
}

/** On the right side of a square. A gate that leads into a wall is barred with warning stripes. */
export function drawGate(context: Context, open: boolean): void {
  const bay = box(0.52, -0.44, 0.34, 0.88, 0.05);
  fill(context, open ? '#173f47' : '#e0a92e', bay);
  if (open) {
    stroke(context, '#6ff2d5', 0.04, 'M.52-.4v.8');
    stroke(context, '#6ff2d5b3', 0.045, 'M.66-.1l.09.1l-.09.1');
    return;
  }
  context.clip(bay);
  for (let y = -0.7; y < 0.6; y += 0.25) stroke(context, '#272a3a', 0.09, `M.5 ${y}l.4.3`);
}
