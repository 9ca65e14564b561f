import type { Reservation } from '../../../shared/api/matches.ts';
import { api, download } from '../../base/api.ts';

/** Something that relays carry. */
export interface Channel {
  /** The page that its title leads to. */
  readonly home: string;
  /** The id of its contest, if it is a contest's broadcast. */
  readonly contest?: string;
  /** The page to go to when it is over, if it is a match's. */
  readonly replay?: string;
  join(): Promise<Reservation>;
  /** The routes have the released names of the packet log and a segment. */
  fetchSegment(take: number): Promise<Response>;
}

export function contestChannel(contest: string): Channel {
  return {
    home: `/contests/${contest}`,
    contest,
    join: () => api('POST /contests/:contest/broadcast/join', { contest }),
    fetchSegment: (take) => download('GET /contests/:contest/broadcast/tape', { contest, query: { take } }),
  };
}

export function matchChannel(match: string): Channel {
  return {
    home: '/',
    replay: `/replays/${match}`,
    join: () => api('POST /matches/:match/broadcast/join', { match }),
    fetchSegment: (take) => download('GET /matches/:match/broadcast/tape', { match, query: { take } }),
  };
}

export const TV_CHANNEL: Channel = {
  home: '/',
  join: () => api('POST /tv/join'),
  fetchSegment: (take) => download('GET /tv/tape', { query: { take } }),
};
