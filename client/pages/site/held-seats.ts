import { z } from 'zod';
import { store, stored } from '../../base/storage.ts';

const KEY = 'seats';
const MOST_KEPT = 20;

const heldSeat = z.object({ id: z.string(), token: z.string() });
export type HeldSeat = z.infer<typeof heldSeat>;

/** The seats that this browser has played and not seen to their end, the latest first. */
export function heldSeats(): HeldSeat[] {
  return z.array(heldSeat).safeParse(stored(KEY)).data ?? [];
}

export function holdSeat(seat: HeldSeat): void {
  const seats = [seat, ...heldSeats().filter(({ token }) => token !== seat.token)];
  store(KEY, seats.slice(0, MOST_KEPT));
  for (const dropped of seats.slice(MOST_KEPT)) store(ordersKeyOf(dropped), undefined);
}

export function releaseSeat(seat: HeldSeat): void {
  store(
    KEY,
    heldSeats().filter(({ token }) => token !== seat.token),
  );
  store(ordersKeyOf(seat), undefined);
}

export function ordersKeyOf({ token }: HeldSeat): string {
  return `orders ${token}`;
}
