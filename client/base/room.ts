import { Client, type Room } from '@colyseus/sdk';
import { post, Unreachable } from './api.ts';

export type { Room };

/** Takes the seat that a join route reserves. Coming back after a drop is the caller's business. */
export async function enterRoom<State>(path: string, admission?: object): Promise<Room<unknown, State>> {
  const reservation = await post<Parameters<Client['consumeSeatReservation']>[0]>(path, admission);
  const room: Room<unknown, State> = await new Client(location.origin)
    .consumeSeatReservation<State>(reservation)
    .catch((cause: unknown) => {
      throw new Unreachable(cause);
    });
  room.reconnection.enabled = false;
  return room;
}
