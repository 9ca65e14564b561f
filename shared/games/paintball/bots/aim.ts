import type { Random } from '../../../game/random.ts';
import {
  areNeighbours,
  distanceSquared,
  indexOf,
  isObstacle,
  obstacleHeight,
  onField,
  type Point,
  samePoint,
} from '../board.ts';
import { type Child, childAt, heightOf } from '../child.ts';
import { POINTS } from '../events.ts';
import { ballHeight, bursts, isSheltered } from '../rules/flight.ts';
import { SQUARED_LAUNCH_RANGE } from '../rules/legality.ts';
import type { Memory } from './memory.ts';
import type { Guess } from './opponent-model.ts';
import { pathBetween } from './paths.ts';

export interface Aim {
  readonly target: Point;
  /** The lead that one ball is expected to gain. */
  readonly worth: number;
}

/** A ball's way as far as the first obstacle or team-mate. */
interface Course {
  readonly from: Point;
  readonly path: readonly Point[];
  readonly steps: number;
  readonly end: 'ground' | 'obstacle' | 'edge' | 'friend';
}

/** Beyond its points, a hit makes the victim spill balls. */
const SPILL_WORTH = 4;
/** Only the likeliest guesses are aimed at, though every guess counts toward an aim's worth. */
const GUESSES_AIMED_AT = 3;
/** Where a wide ball goes, as shares of the way to its target. It falls a little short, and so stays in range. */
const WIDE = { ahead: 0.87, aside: 0.35 } as const;

/** The launches worth considering, best first. `forecasts` holds the guesses about each enemy in view. */
export function aimsOf(memory: Memory, shooter: Readonly<Child>, forecasts: readonly (readonly Guess[])[]): Aim[] {
  const aims: Aim[] = [];
  for (const guesses of forecasts) {
    const likeliest = guesses.toSorted((a, b) => b.chance - a.chance).slice(0, GUESSES_AIMED_AT);
    for (const target of likeliest.flatMap((guess) => targetsFor(shooter, guess))) {
      if (!canAim(shooter, target) || aims.some((aim) => samePoint(aim.target, target))) continue;
      aims.push(judge(memory, shooter, target, forecasts));
    }
  }
  return aims.sort((a, b) => b.worth - a.worth);
}

export function judge(memory: Memory, from: Point, target: Point, forecasts: readonly (readonly Guess[])[]): Aim {
  const course = courseOf(memory, from, target);
  let worth = 0;
  let splatter = 0;
  let unstopped = 1;
  const nearestFirst = forecasts.toSorted(
    (a, b) => distanceSquared(from, a[0].child) - distanceSquared(from, b[0].child),
  );
  for (const guesses of nearestFirst) {
    let stopped = 0;
    let splatterHere = 0;
    for (const guess of guesses) {
      const hit = directHit(course, guess);
      if (hit === undefined) {
        splatterHere += guess.chance * splatterOn(memory, course, guess);
      } else {
        stopped += guess.chance;
        worth += unstopped * guess.chance * hit;
      }
    }
    // A ball that hits one child splatters no other.
    splatter = splatter * (1 - stopped) + unstopped * splatterHere;
    unstopped *= 1 - stopped;
  }
  return { target, worth: worth + splatter + (course.end === 'friend' ? unstopped * 2 * POINTS.friendly : 0) };
}

/** A target that is off to one side of the right one, by a little over 20 degrees. */
export function wideOf(shooter: Point, target: Point, random: Random): Point {
  const [across, up] = [target.x - shooter.x, target.y - shooter.y];
  const swerve = random.pick([-WIDE.aside, WIDE.aside]);
  const wide = {
    x: shooter.x + Math.round(WIDE.ahead * across - swerve * up),
    y: shooter.y + Math.round(WIDE.ahead * up + swerve * across),
  };
  return canAim(shooter, wide) ? wide : target;
}

function canAim(shooter: Point, target: Point): boolean {
  return !samePoint(shooter, target) && distanceSquared(shooter, target) <= SQUARED_LAUNCH_RANGE;
}

/**
 * A lob onto the cell where the enemy will end, which also finds one who crouches, and fast balls
 * through each cell on its way. A far target keeps a ball in its bursting half and brings it there early.
 */
function targetsFor(shooter: Point, { child, path }: Guess): Point[] {
  const beyond = (point: Point, scale: number): Point => ({
    x: shooter.x + Math.trunc(scale * (point.x - shooter.x)),
    y: shooter.y + Math.trunc(scale * (point.y - shooter.y)),
  });
  const farthest = (point: Point): Point =>
    beyond(point, Math.sqrt(SQUARED_LAUNCH_RANGE / Math.max(1, distanceSquared(shooter, point))));
  const leading = path.slice(0, -1).flatMap((point) => [farthest(point), beyond(point, 2)]);
  return [beyond(path.at(-1) ?? child, 1), farthest(child), beyond(child, 2), ...leading];
}

function courseOf({ cells, team }: Memory, from: Point, target: Point): Course {
  const path = pathBetween(from, target);
  const steps = path.length;
  for (let step = 1; step <= steps; step++) {
    const at = path[step - 1];
    if (!onField(at)) return { from, steps, path: path.slice(0, step - 1), end: 'edge' };
    const height = ballHeight(step, steps);
    const friend = childAt(team, at);
    if (friend && height <= heightOf(friend)) return { from, steps, path: path.slice(0, step - 1), end: 'friend' };
    const cell = cells[indexOf(at)];
    if (isObstacle(cell) && height <= obstacleHeight(cell))
      return { from, steps, path: path.slice(0, step), end: 'obstacle' };
  }
  return { from, steps, path, end: 'ground' };
}

function placeAt({ child, path }: Guess, step: number, steps: number): Point {
  const walked = Math.floor((step * path.length) / steps);
  return walked === 0 ? child : path[walked - 1];
}

function directHit({ path, steps }: Course, guess: Guess): number | undefined {
  for (let step = 1; step <= path.length; step++) {
    if (!samePoint(path[step - 1], placeAt(guess, step, steps))) continue;
    if (ballHeight(step, steps) > heightOf(guess.child)) continue;
    if (guess.child.defending) return -POINTS.shield;
    return (bursts(step, steps) ? POINTS.burst : POINTS.bounce) + (guess.child.balls > 0 ? SPILL_WORTH : 0);
  }
  return undefined;
}

function splatterOn({ cells }: Memory, { from, path, steps, end }: Course, guess: Guess): number {
  if (end === 'edge' || end === 'friend' || guess.child.defending) return 0;
  const at = path[path.length - 1];
  const place = placeAt(guess, path.length, steps);
  if (!areNeighbours(place, at)) return 0;
  const victim = { ...guess.child, x: place.x, y: place.y };
  return isSheltered(cells, path.at(-2) ?? from, at, victim) ? 0 : POINTS.splatter;
}
