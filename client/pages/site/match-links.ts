import type { CreatedMatch, MatchRequest } from '../../../shared/api/matches.ts';
import type { Seat } from '../../../shared/game/seats.ts';
import { post } from '../../base/api.ts';

/** What the tab that created a match knows about it: every seat's links, and how to ask for another like it. */
export interface Creation extends CreatedMatch {
  readonly request: MatchRequest;
  /** The seat that the creator plays. */
  readonly seat?: Seat;
}

/** Creates a match, and gives the address at which its creator plays or watches it. */
export async function createMatch(request: MatchRequest, seat?: Seat): Promise<string> {
  const match = await post<CreatedMatch>('/matches', request);
  sessionStorage.setItem(`match ${match.id}`, JSON.stringify({ ...match, request, seat } satisfies Creation));
  return `/matches/${match.id}${seat === undefined ? '' : `#token=${match.seats[seat].token}`}`;
}

export function creationOf(id: string): Creation | undefined {
  return JSON.parse(sessionStorage.getItem(`match ${id}`) ?? 'null') ?? undefined;
}

/** A seat's `token` and an owner's `key` ride after the `#` of a link. */
export function secretInAddress(name: 'token' | 'key'): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? undefined;
}
