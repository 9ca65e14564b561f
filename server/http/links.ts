import type { CreatedMatch } from '../../shared/api/matches.ts';
import type { SeatLinks } from '../live/seat-links.ts';

/** A browser keeps what follows `#` to itself, so a seat's token stays out of logs and referrers. */
export function linksTo({ id, gameId, tokens }: SeatLinks, origin: string): CreatedMatch {
  const watchUrl = `${origin}/matches/${id}`;
  const seats = tokens.map((secret) => {
    if (!secret) return { token: null, playUrl: null, botUrl: null };
    const token = secret.text;
    const botUrl = `${origin.replace(/^http/, 'ws')}/bots/${gameId}/${id}/${token}`;
    return { token, playUrl: `${watchUrl}#token=${token}`, botUrl };
  });
  return { id, watchUrl, seats };
}
