import {
  along,
  areNeighbours,
  type Cell,
  indexOf,
  isObstacle,
  obstacleHeight,
  onField,
  type Point,
  samePoint,
  stepCount,
  TREE,
} from '../board.ts';
import { type Child, childAt, heightOf, teamOf } from '../child.ts';
import { type Landing, POINTS, type Shot } from '../events.ts';
import { legalOrders, type Round, report } from './orders.ts';

const LAUNCH_HEIGHT = 9;

export interface Ball extends Shot {
  at: Point;
  over: boolean;
}

/** Level for the first half of the flight, then falling evenly to the ground. */
export function ballHeight(step: number, steps: number): number {
  return bursts(step, steps) ? LAUNCH_HEIGHT : (2 * LAUNCH_HEIGHT * (steps - step)) / steps;
}

/** Whether a ball is still fast enough to burst on a child. */
export function bursts(step: number, steps: number): boolean {
  return 2 * step <= steps;
}

/** Where the balls of a legal launch go. */
export function targetsOf(child: Readonly<Child>, first: Point, last = first): Point[] {
  if (child.launcher !== 'rapid') return [first];
  const middle = along(first, last, 1, 2);
  return (samePoint(middle, child) ? [first, last] : [first, last, middle]).slice(0, child.balls);
}

export function launchBalls(round: Round): Ball[] {
  const balls: Ball[] = [];
  for (const { child, command } of legalOrders(round, 'launch')) {
    const from = { x: child.x, y: child.y };
    for (const target of targetsOf(child, command.target, command.last)) {
      const steps = stepCount(from, target);
      balls.push({ team: teamOf(child.id), from, target, steps, step: 0, landing: 'onward', at: from, over: false });
      child.balls--;
    }
  }
  round.field.events.shots.push(...balls);
  return balls;
}

export function stepBall(ball: Ball): void {
  ball.step++;
  ball.at = along(ball.from, ball.target, ball.step, ball.steps);
  ball.over = !onField(ball.at);
}

/** Ends the flight if the ball meets a child, an obstacle or the ground where it now is. */
export function testBall(round: Round, ball: Ball, percent: number): void {
  const height = ballHeight(ball.step, ball.steps);
  const child = childAt(round.field.children, ball.at);
  const cell = round.field.cells[indexOf(ball.at)];
  const { incidents } = round.field.events;
  const earlier = incidents.length;
  if (child && height <= heightOf(child)) ball.landing = hitChild(round, ball, child, percent);
  else if (isObstacle(cell) && height <= obstacleHeight(cell)) ball.landing = 'obstacle';
  else if (ball.step === ball.steps) ball.landing = 'ground';
  else return;

  ball.over = true;
  if (ball.landing === 'obstacle' || ball.landing === 'ground') splatter(round, ball, percent);
  ball.caused = incidents.slice(earlier);
}

function hitChild(round: Round, ball: Ball, child: Child, percent: number): Landing {
  const team = teamOf(child.id);
  if (team !== ball.team && child.defending) {
    round.field.scores[team] += POINTS.shield;
    report(round, 'shield', child, child, percent);
    return 'shield';
  }
  const landing = bursts(ball.step, ball.steps) ? 'burst' : 'bounce';
  const kind = team === ball.team ? 'friendly' : landing;
  round.field.scores[ball.team] += POINTS[kind];
  round.painted[team] ||= landing === 'burst';
  round.hits.push(child);
  report(round, kind, child, child, percent);
  return landing;
}

function splatter(round: Round, ball: Ball, percent: number): void {
  const before = along(ball.from, ball.target, ball.step - 1, ball.steps);
  for (const child of round.field.children) {
    if (teamOf(child.id) === ball.team || child.defending || !areNeighbours(child, ball.at)) continue;
    if (isSheltered(round.field.cells, before, ball.at, child)) continue;
    round.field.scores[ball.team] += POINTS.splatter;
    round.painted[teamOf(child.id)] = true;
    report(round, 'splatter', child, child, percent);
  }
}

/** Whether a child is spared the splatter of a ball that steps from `before` to `at` and bursts there. */
export function isSheltered(cells: readonly Cell[], before: Point, at: Point, child: Readonly<Child>): boolean {
  const cell = cells[indexOf(at)];
  const behind = (child.x - at.x) * (at.x - before.x) + (child.y - at.y) * (at.y - before.y) > 0;
  return isObstacle(cell) && behind && (child.crouching || cell === TREE);
}
