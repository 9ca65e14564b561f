import type { z } from 'zod';
import { createdMatch, type MatchRequest, matchRequest } from '../../../shared/api/matches.ts';
import { seatNumber } from '../../../shared/game/seat-shapes.ts';
import { api } from '../../base/api.ts';

/** What the tab that created a match knows about it: every seat's links, and how to ask for another like it. */
const creation = createdMatch.extend({
  request: matchRequest,
  /** The seat that the creator plays. */
  seat: seatNumber.optional(),
});
export type Creation = z.infer<typeof creation>;

/** Creates a match, and gives the address at which its creator plays or watches it. */
export async function createMatch(request: MatchRequest, seat?: number): Promise<string> {
  const match = await api('POST /matches', { body: request });
  sessionStorage.setItem(`match ${match.id}`, JSON.stringify({ ...match, request, seat } satisfies Creation));
  return `/matches/${match.id}${seat === undefined ? '' : `#token=${match.seats[seat].token}`}`;
}

export function creationOf(id: string): Creation | undefined {
  return creation.safeParse(JSON.parse(sessionStorage.getItem(`match ${id}`) ?? 'null')).data;
}

/** A seat's `token` and an owner's `key` come after the `#` of a link. */
export function secretInAddress(name: 'token' | 'key' | 'reload'): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? undefined;
}
