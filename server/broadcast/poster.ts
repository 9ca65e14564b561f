import type { Game } from '../../shared/game/contract.ts';
import { writePng } from './png.ts';

type Colour = readonly number[];
type Point = readonly [x: number, y: number];

/** The size that sites which show links ask for. */
const [WIDTH, HEIGHT] = [1200, 630];
const DARK: Colour = [15, 18, 27];
const GOLD: Colour = [255, 201, 60];
const WHITE: Colour = [238, 241, 248];
const RING = { radius: 190, halfWidth: 9 };
const LETTER_HALF_WIDTH = 17;
const SLANT = 0.25;
const CELL = 63;

/** "VS", as lines through points that are measured from the centre. */
const LETTERS: readonly (readonly Point[])[] = [
  [
    [-120, -68],
    [-70, 68],
    [-20, -68],
  ],
  [...arc([72, -35], -30, -270), ...arc([72, 35], -90, 150)],
];

const posters = new WeakMap<Game, Buffer>();

/** Two sides' colours, face to face. It is the same for every match of a game, so it can spoil none. */
export function posterOf(game: Game): Buffer {
  const poster = posters.get(game) ?? draw(game);
  posters.set(game, poster);
  return poster;
}

function draw({ sides }: Game): Buffer {
  const [left, right = left] = sides.map(({ colour }) => readColour(colour));
  const pixels = Buffer.alloc(3 * WIDTH * HEIGHT);
  for (let row = 0; row < HEIGHT; row++) {
    for (let column = 0; column < WIDTH; column++) {
      const [x, y] = [column - WIDTH / 2, row - HEIGHT / 2];
      const across = x + SLANT * y;
      const isDarkCell = (Math.floor(column / CELL) + Math.floor(row / CELL)) % 2 === 0;
      const field = mix(across < 0 ? left : right, DARK, isDarkCell ? 0.2 : 0.12);
      pixels.set(badge(mix(field, DARK, 8 - Math.abs(across)), [x, y]), 3 * (row * WIDTH + column));
    }
  }
  return writePng(WIDTH, HEIGHT, pixels);
}

function badge(ground: Colour, point: Point): Colour {
  const outside = Math.hypot(...point) - RING.radius;
  if (outside > RING.halfWidth) return ground;
  const ring = mix(outside < 0 ? DARK : ground, GOLD, RING.halfWidth - Math.abs(outside));
  let distance = Number.POSITIVE_INFINITY;
  for (const line of LETTERS)
    for (let at = 1; at < line.length; at++) distance = Math.min(distance, distanceTo(line[at - 1], line[at], point));
  return mix(ring, WHITE, LETTER_HALF_WIDTH - distance);
}

/** Part of an ellipse the size of half an S, between two angles in degrees. */
function arc([x, y]: Point, from: number, to: number): Point[] {
  const steps = 12;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [x + 44 * Math.cos(angle), y + 35 * Math.sin(angle)];
  });
}

function distanceTo(from: Point, to: Point, point: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const along = clamp((x * dx + y * dy) / (dx * dx + dy * dy || 1));
  return Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
}

function mix(under: Colour, over: Colour, share: number): Colour {
  if (share <= 0) return under;
  return under.map((value, at) => Math.round(value + (over[at] - value) * clamp(share)));
}

function clamp(share: number): number {
  return Math.min(1, Math.max(0, share));
}

function readColour(colour: string): Colour {
  return /^#[\da-f]{6}$/i.test(colour) ? [...Buffer.from(colour.slice(1), 'hex')] : GOLD;
}
