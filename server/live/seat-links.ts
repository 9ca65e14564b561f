import { Refusal } from '../base/refusal.ts';
import type { Secret } from '../base/secret.ts';

/** What the links to a match are made of. */
export interface SeatLinks {
  readonly id: string;
  readonly gameId: string;
  /** By seat. A seat that the server or an online bot plays has none. */
  readonly tokens: readonly (Secret | undefined)[];
}

export function seatWith({ tokens }: Pick<SeatLinks, 'tokens'>, token: string): number {
  const seat = tokens.findIndex((known) => known?.matches(token));
  if (seat < 0) throw new Refusal(403, 'that token is not for a seat of this match');
  return seat;
}
