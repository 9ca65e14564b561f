import { plural } from '../../base/text.ts';
import { opponent, SEATS } from '../../game/seats.ts';
import { distanceSquared, OFF_MAP, type Point, pointOf, type Size, squareBeside, squareOf } from './board.ts';
import { COMPASS, DELAY, NEUTRAL, TEAM_NAMES } from './constants.ts';
import { type BattleMap, MAP_SIDE } from './map.ts';

const MIN_ENCAMPMENTS = 5;
const MIN_HQ_DISTANCE = 10;
const MAX_RUSH_ROUNDS = 200;

type Symmetry = (size: Size, point: Point) => Point;

/** A half turn, and reflections in the two axes and the two diagonals. */
export const SYMMETRIES: readonly Symmetry[] = [
  ({ width, height }, { x, y }) => ({ x: width - 1 - x, y: height - 1 - y }),
  ({ width }, { x, y }) => ({ x: width - 1 - x, y }),
  ({ height }, { x, y }) => ({ x, y: height - 1 - y }),
  (_size, { x, y }) => ({ x: y, y: x }),
  ({ width, height }, { x, y }) => ({ x: height - 1 - y, y: width - 1 - x }),
];

/** The rules that the 2013 organisers set for their own maps. */
export function flawsOf(map: BattleMap): string[] {
  const { board } = map;
  const flaws: string[] = [];
  if ([board.width, board.height].some((side) => side < MAP_SIDE.min || side > MAP_SIDE.max)) {
    flaws.push(`it is ${board.width} by ${board.height}, but each side should be ${MAP_SIDE.min} to ${MAP_SIDE.max}`);
  }
  if (!isSymmetric(map)) flaws.push('it is not the same for both teams by a reflection or a half turn');
  if (board.encampments.length < MIN_ENCAMPMENTS) {
    flaws.push(`it has ${plural(board.encampments.length, 'encampment square')}, but needs ${MIN_ENCAMPMENTS}`);
  }
  if (distanceSquared(...board.hqs) < MIN_HQ_DISTANCE * MIN_HQ_DISTANCE) {
    flaws.push(`the HQs are less than ${MIN_HQ_DISTANCE} squares apart`);
  }
  for (const seat of SEATS) {
    if (map.mines.some(({ square }) => distanceSquared(pointOf(board, square), board.hqs[seat]) <= 1)) {
      flaws.push(`there is a mine under team ${TEAM_NAMES[seat]}'s HQ, or directly north, east, south or west of it`);
    }
  }
  if (!canBeRushed(map)) flaws.push(`a lone soldier cannot reach the enemy HQ by round ${MAX_RUSH_ROUNDS}`);
  return flaws;
}

function isSymmetric(map: BattleMap): boolean {
  const ours = describeSquares(map, false);
  const theirs = describeSquares(map, true);
  return SYMMETRIES.some((mirror) =>
    ours.every((what, square) => what === theirs[squareOf(map.board, mirror(map.board, pointOf(map.board, square)))]),
  );
}

function describeSquares({ board, mines, robots }: BattleMap, swapTeams: boolean): string[] {
  const squares = Array<string>(board.width * board.height).fill('');
  for (const square of board.voids) squares[square] += 'void';
  for (const square of board.encampments) squares[square] += 'encampment';
  for (const { square, owner } of mines) squares[square] += swapTeams && owner !== NEUTRAL ? opponent(owner) : owner;
  for (const robot of robots) {
    squares[squareOf(board, robot)] += robot.type + (swapTeams ? opponent(robot.team) : robot.team);
  }
  return squares;
}

/** Whether a soldier that defuses every mine in its way gets there in time. */
function canBeRushed({ board, mines }: BattleMap): boolean {
  const mined = new Set(mines.map(({ square }) => square));
  const closed = new Set(board.voids);
  const goal = squareOf(board, board.hqs[1]);
  const arrivals: number[][] = Array.from({ length: MAX_RUSH_ROUNDS + 1 }, () => []);
  arrivals[0].push(squareOf(board, board.hqs[0]));
  for (const [round, squares] of arrivals.entries()) {
    for (const square of squares) {
      for (const direction of COMPASS) {
        const next = squareBeside(board, pointOf(board, square), direction);
        if (next === goal) return true;
        if (next === OFF_MAP || closed.has(next)) continue;
        closed.add(next);
        arrivals[round + 1 + (mined.has(next) ? DELAY.defuse : 0)]?.push(next);
      }
    }
  }
  return false;
}
