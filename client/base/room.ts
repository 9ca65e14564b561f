import { Client, type Room } from '@colyseus/sdk';
import type { Reservation } from '../../shared/api/matches.ts';
import { Unreachable } from './api.ts';

export type { Room };

/** Takes the place that a join route has reserved. The caller must join again if the connection drops. */
export async function enterRoom<State>(reservation: Reservation): Promise<Room<unknown, State>> {
  const room: Room<unknown, State> = await new Client(location.origin)
    .consumeSeatReservation<State>(reservation)
    .catch((cause: unknown) => {
      throw new Unreachable(cause);
    });
  room.reconnection.enabled = false;
  return room;
}
