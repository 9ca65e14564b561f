import type { Random } from '../../game/random.ts';
import { reachableFrom } from '../../game/search.ts';
import {
  DIRECTIONS,
  EMPTY,
  exitsFrom,
  indexOf,
  MAX_HEIGHT,
  MAX_WIDTH,
  MINE,
  neighbour,
  type Point,
  pointAt,
  rowsOf,
  type Square,
  stepsBetween,
  WALL,
} from './board.ts';
import { type BattleMap, START } from './map.ts';

/** Nearer than this, a tank could be shot in the first round. */
const STARTS_APART = 6;

/** A board that is the same after half a turn, with short walls, a few mines and no square cut off. */
export function generateMap(random: Random): string {
  for (;;) {
    const map = scatter(random);
    if (!isOpen(map)) continue;
    const symbols: string[] = map.squares.slice();
    for (const start of map.starts) symbols[indexOf(map, start)] = START;
    return `${rowsOf(symbols, map.width).join('\n')}\n`;
  }
}

function scatter(random: Random): BattleMap {
  const width = random.between(11, MAX_WIDTH);
  const height = random.between(9, MAX_HEIGHT);
  const squares = Array.from({ length: width * height }, (): Square => EMPTY);
  const board = { width, height, squares };
  const anywhere = (): Point => pointAt(board, random.below(squares.length));
  const twin = ({ x, y }: Point): Point => ({ x: width - 1 - x, y: height - 1 - y });
  const place = (point: Point, square: Square): void => {
    squares[indexOf(board, point)] = square;
    squares[indexOf(board, twin(point))] = square;
  };

  for (let walls = random.between(4, 7); walls > 0; walls--) {
    const direction = random.pick(DIRECTIONS);
    let point = anywhere();
    for (let length = random.between(1, 4); length > 0; length--) {
      place(point, WALL);
      point = neighbour(board, point, direction);
    }
  }
  for (let mines = random.below(3); mines > 0; mines--) place(anywhere(), MINE);
  const start = { x: random.between(1, 4), y: random.between(1, height - 2) };
  place(start, EMPTY);
  return { ...board, starts: [start, twin(start)] };
}

function isOpen(map: BattleMap): boolean {
  const [start, other] = map.starts;
  if (stepsBetween(map, start, other) < STARTS_APART || exitsFrom(map, start).length < 4) return false;
  const reached = reachableFrom(indexOf(map, start), (index) => {
    const point = pointAt(map, index);
    return exitsFrom(map, point).map((exit) => indexOf(map, neighbour(map, point, exit)));
  });
  return reached.size === map.squares.filter((square) => square === EMPTY).length;
}
