import { SEATS } from '../../../shared/game/seats.ts';
import { distanceSquared, type Point, type Size } from '../../../shared/games/battlecode/board.ts';
import { RANGE } from '../../../shared/games/battlecode/constants.ts';
import type { BattleSight } from '../../../shared/games/battlecode/sight.ts';

/** Robots within this squared distance of one are its group. */
const GROUP_RANGE = 36;
/** In squares: the room that a new frame leaves round its subject, and the most that an old one may. */
const MARGIN = 3;
const SLACK = 8;
/** What is already in the frame counts this many times as much, so that near ties do not swing the camera. */
const STICKINESS = 2;
/** Armies step in and out of range, so the frame stays this many rounds on a fight that has stopped. */
const LINGER_ROUNDS = 15;

/** The part of the map that a broadcast shows. */
export interface Focus {
  /** The top left and the bottom right square. */
  readonly corners: readonly [Point, Point];
  /** The latest round with a fight, if there has been one. */
  readonly foughtAt: number | undefined;
}

type View = Pick<BattleSight, 'turn' | 'robots' | 'board'>;

/** Frames the main fight, or else the two sides' nearest groups. The frame stays put for as long as it fits them. */
export function focusOn(earlier: Focus | undefined, { turn, robots, board }: View): Focus | undefined {
  if (robots.length === 0) return undefined;
  const weightOf = (point: Point): number => (earlier && holds(earlier.corners, point) ? STICKINESS : 1);
  // In the fog, the enemy's HQ is all that is known of it.
  const sides = SEATS.map((seat) => [board.hqs[seat], ...robots.filter(({ team }) => team === seat)]);
  const fighters = robots.filter((robot) => near(robot, sides[1 - robot.team], RANGE.sensor).length > 0);

  if (fighters.length > 0) {
    const heart = best(fighters, (fighter) => near(fighter, fighters).length * weightOf(fighter));
    return { corners: frame(near(heart, fighters), earlier, board), foughtAt: turn };
  }
  if (earlier?.foughtAt !== undefined && turn < earlier.foughtAt + LINGER_ROUNDS) return earlier;

  const closeness = (a: Point, b: Point): number => (weightOf(a) * weightOf(b)) / distanceSquared(a, b);
  const nearestEnemyOf = (own: Point): Point => best(sides[1], (enemy) => closeness(own, enemy));
  const front = best(sides[0], (own) => closeness(own, nearestEnemyOf(own)));
  const groups = [...near(front, sides[0]), ...near(nearestEnemyOf(front), sides[1])];
  return { corners: frame(groups, earlier, board), foughtAt: earlier?.foughtAt };
}

function frame(subject: readonly Point[], earlier: Focus | undefined, board: Size): Focus['corners'] {
  const loosest = boxRound(subject, SLACK, board);
  const stillFits =
    earlier &&
    subject.every((point) => holds(earlier.corners, point)) &&
    earlier.corners.every((corner) => holds(loosest, corner));
  return stillFits ? earlier.corners : boxRound(subject, MARGIN, board);
}

function boxRound(points: readonly Point[], margin: number, { width, height }: Size): Focus['corners'] {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return [
    { x: Math.max(0, Math.min(...xs) - margin), y: Math.max(0, Math.min(...ys) - margin) },
    { x: Math.min(width - 1, Math.max(...xs) + margin), y: Math.min(height - 1, Math.max(...ys) + margin) },
  ];
}

function holds([least, most]: Focus['corners'], { x, y }: Point): boolean {
  return x >= least.x && x <= most.x && y >= least.y && y <= most.y;
}

function near(centre: Point, points: readonly Point[], range = GROUP_RANGE): Point[] {
  return points.filter((point) => distanceSquared(centre, point) <= range);
}

function best(points: readonly Point[], scoreOf: (point: Point) => number): Point {
  const scores = points.map(scoreOf);
  return points[scores.indexOf(Math.max(...scores))];
}
