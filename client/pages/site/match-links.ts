import { z } from 'zod';
import { createdMatch, exchangeSides, type MatchRequest, matchRequest } from '../../../shared/api/matches.ts';
import { seatNumber } from '../../../shared/game/seat-shapes.ts';
import { api, Refused } from '../../base/api.ts';
import type { HeldSeat } from './held-seats.ts';

/** What the tab that created a match knows about it: every seat's links, and how to ask for another like it. */
const creation = createdMatch.extend({
  request: matchRequest.optional(),
  /** The seat that the creator plays. */
  seat: seatNumber.optional(),
  isRematch: z.boolean().optional(),
});
export type Creation = z.infer<typeof creation>;

/** Creates a match, and gives the address at which its creator plays or watches it. */
export async function createMatch(request: MatchRequest, seat?: number): Promise<string> {
  return remember({ ...(await api('POST /matches', { body: request })), request, seat });
}

/** Asks for a rematch, or accepts one, and gives the address of the next seat round. */
export async function rematch({ id, token }: HeldSeat, seat: number): Promise<string> {
  const earlier = creationOf(id)?.request;
  const request = earlier && { ...earlier, seats: exchangeSides(earlier.seats) };
  try {
    const match = await api('POST /matches/:match/rematch', { match: id, body: { token } });
    return remember({ ...match, request, seat: (seat + 1) % match.seats.length, isRematch: true });
  } catch (error) {
    // The server has forgotten the match, or is not the one that hosted it.
    if (!(error instanceof Refused && error.status === 410 && request)) throw error;
    return createMatch(request, (seat + 1) % request.seats.length);
  }
}

function remember(match: Creation): string {
  const { id, seat } = match;
  const token = seat === undefined ? null : match.seats[seat].token;
  sessionStorage.setItem(`match ${id}`, JSON.stringify(match));
  return token === null ? `/matches/${id}` : seatAddress({ id, token });
}

export function seatAddress({ id, token }: HeldSeat): string {
  return `/matches/${id}#token=${token}`;
}

export function creationOf(id: string): Creation | undefined {
  return creation.safeParse(JSON.parse(sessionStorage.getItem(`match ${id}`) ?? 'null')).data;
}

/** A seat's `token` and an owner's `key` come after the `#` of a link. */
export function secretInAddress(name: 'token' | 'key' | 'reload'): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? undefined;
}
