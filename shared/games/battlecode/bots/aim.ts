import { leastBy } from '../../../game/search.ts';
import { distanceSquared, type Point } from '../board.ts';
import { DAMAGE, RANGE } from '../constants.ts';
import type { Call } from '../move.ts';
import type { BattleSight, RobotView } from '../sight.ts';

/** Fires at the enemy whose square does the most harm, less twice the harm to friends. */
export function aim({ robots }: BattleSight, gun: RobotView): Call | undefined {
  const harmAt = (target: Point): number =>
    robots.reduce((sum, robot) => {
      const distance = distanceSquared(robot, target);
      if (distance > RANGE.adjacent) return sum;
      const harm = Math.min(robot.energon, distance === 0 ? DAMAGE.shot : DAMAGE.splash);
      return robot.team === gun.team ? sum - 2 * harm : sum + harm;
    }, 0);
  const inRange = robots.filter((robot) => robot.team !== gun.team && distanceSquared(robot, gun) <= RANGE.artillery);
  const target = leastBy(inRange, (robot) => -harmAt(robot));
  return target && harmAt(target) > 0 ? { kind: 'attack', x: target.x, y: target.y } : undefined;
}
