import type { Seat } from '../../game/seats.ts';
import type { Item, Unit } from './things.ts';

export const NO_UNIT = 0;

/**
 * | kind      | seat and unit       | x, y            | item           | amount              |
 * | shot      | the shooter         | the muzzle      | the weapon     |                     |
 * | pickup    | who took it         | the box         | what it held   |                     |
 * | swap      | who took it         | the box         | the new weapon |                     |
 * | pad       | who is on it        | the pad's tile  |                | updates in contact  |
 * | hit       | the victim          | the bullet      | the weapon     | damage              |
 * | explosion | its owner, NO_UNIT  | its centre      | weapon or Mine | damage              |
 * | death     | the victim          | its feet        |                |                     |
 * | misfire   | who aimed too short | its feet        |                |                     |
 */
export interface Event {
  readonly kind: 'shot' | 'pickup' | 'swap' | 'pad' | 'hit' | 'explosion' | 'death' | 'misfire';
  /** The update of the tick in which it happened or began, from 0. */
  readonly update: number;
  readonly seat: Seat;
  readonly unit: number;
  readonly x: number;
  readonly y: number;
  readonly item: Item | '';
  amount: number;
  /** Half the side of an explosion's square. */
  readonly radius: number;
}

export function newEvent(
  kind: Event['kind'],
  update: number,
  { seat, id }: Pick<Unit, 'seat' | 'id'>,
  { x, y }: Pick<Event, 'x' | 'y'>,
  item: Event['item'] = '',
  amount = 0,
  radius = 0,
): Event {
  return { kind, update, seat, unit: id, x, y, item, amount, radius };
}
