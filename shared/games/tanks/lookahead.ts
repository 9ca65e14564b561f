import { opponent, type Seat } from '../../game/seats.ts';
import { type Cause, causesOf, copyField, type Position } from './battle.ts';
import { DIRECTIONS, type Direction, NONE, neighbour, samePoint } from './board.ts';
import { flyOn } from './missile.ts';
import { resolveRound } from './round.ts';

/** Whether a shot ordered now would be fired in the coming round. */
export function isLoaded(position: Position, seat: Seat): boolean {
  return !flyOn(position, position.missiles).some(({ owner }) => owner === seat);
}

/** What destroys a tank that drives this way, whatever the enemy does. */
export function certainDeath(position: Position, seat: Seat, move: Direction): Cause | undefined {
  // The enemy's square is fatal in every case: it holds either a fresh mine or the enemy.
  const target = neighbour(position, position.tanks[seat], move);
  if (samePoint(target, position.tanks[opponent(seat)])) return 'tank';
  const field = copyField(position);
  const joystick = { move, tower: NONE, fire: false } as const;
  resolveRound(field, [joystick, joystick]);
  return causesOf(field.tanks[seat]).find((cause) => cause !== 'tank');
}

export function safeMoves(position: Position, seat: Seat): Direction[] {
  return DIRECTIONS.filter((move) => certainDeath(position, seat, move) === undefined);
}
