import { InputError } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';
import type { Pilot } from '../../game/contract.ts';
import { opponent, type Seat } from '../../game/seats.ts';
import {
  type Aim,
  DIRECTIONS,
  type Direction,
  EMPTY,
  NONE,
  neighbour,
  type Point,
  samePoint,
  squareAt,
} from './board.ts';
import { readAim } from './joystick.ts';
import { isLoaded } from './lookahead.ts';
import type { Tanks } from './parts.ts';
import type { BattleSight } from './sight.ts';

/** Where a person's tank goes unless they steer: straight on, and at the start down the longest clear run. */
export function defaultHeading(sight: BattleSight, seat: Seat): Direction {
  const tank = sight.tanks[seat];
  if (sight.turn > 0) return tank.move;
  const run = (direction: Direction, from: Point = tank): number => {
    const next = neighbour(sight, from, direction);
    if (squareAt(sight, next) !== EMPTY || samePoint(next, tank)) return 0;
    return samePoint(next, sight.tanks[opponent(seat)]) ? 0 : 1 + run(direction, next);
  };
  return DIRECTIONS.reduce((best, direction) => (run(direction) > run(best) ? direction : best), tank.move);
}

/**
 * Takes the orders `drive DIRECTION`, `fire DIRECTION` and `hold`. An order to fire is good for one
 * shot, and waits until the tank's last missile is gone; `hold` takes it back.
 */
export function createPilot(seat: Seat): Pilot<Tanks> {
  let heading: Direction | undefined;
  let shot: Aim = NONE;
  return {
    order(text: string): void {
      const [verb, ...words] = text.trim().toLowerCase().split(/\s+/);
      const direction = (words.length === 1 && readAim(words[0])) || NONE;
      if (verb === 'hold' && words.length === 0) shot = NONE;
      else if (verb === 'drive' && direction !== NONE) heading = direction;
      else if (verb === 'fire' && direction !== NONE) shot = direction;
      else throw new InputError(`${quote(text)} is not an order: try "drive up", "fire left" or "hold"`);
    },
    move(sight) {
      const tower = shot;
      const fire = shot !== NONE && isLoaded(sight, seat);
      if (fire) shot = NONE;
      return { move: heading ?? defaultHeading(sight, seat), tower, fire };
    },
  };
}
