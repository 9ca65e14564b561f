import { opponent } from '../../game/seats.ts';
import { isEncampment } from './constants.ts';
import { isOnMap, liftRobot, log, type Robot, type World } from './world.ts';

/** A robot at no energon is only doomed: it stays on the map until the next sweep. */
export function hurt(world: World, robot: Robot, damage: number): void {
  robot.energon -= damage;
  if (robot.energon <= 0) world.doomed.push(robot);
}

export function hurtThroughShields(world: World, robot: Robot, damage: number): void {
  robot.shields -= damage;
  if (robot.shields > 0) return;
  hurt(world, robot, -robot.shields);
  robot.shields = 0;
}

export function sweep(world: World, hqFate?: string): void {
  if (world.doomed.length === 0) return;
  for (const robot of world.doomed.splice(0)) destroy(world, robot, hqFate);
}

/** `hqFate` is the reason for the win, if the robot is an HQ. */
export function destroy(world: World, robot: Robot, hqFate = 'enemy HQ destroyed'): void {
  if (!isOnMap(world, robot)) return;
  const team = world.teams[robot.team];
  log(world, 'death', robot, robot.type);
  liftRobot(world, robot);
  if (isEncampment(robot.type) && world.ground[robot.square] === 'encampment') team.encampments--;
  if (robot.type !== 'HQ') return;

  // This overwrites an earlier win of the same round, so of two fallen HQs the first to fall wins.
  const winner = opponent(robot.team);
  const inTime = world.round < world.board.roundLimit - 1;
  const crushed = world.teams[winner].encampments > 2 * team.encampments;
  world.victory = { winner, reason: hqFate, domination: crushed ? 'DESTROYED' : inTime ? 'OWNED' : 'BEAT' };
}
