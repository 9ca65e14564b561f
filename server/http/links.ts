import type { CreatedMatch } from '../../shared/api/matches.ts';
import type { LiveMatch } from '../live/live-match.ts';

/** A browser keeps what follows `#` to itself, so a seat's token stays out of logs and referrers. */
export function linksTo(match: LiveMatch, origin: string): CreatedMatch {
  const watchUrl = `${origin}/matches/${match.id}`;
  const seats = match.plan.players.map((_, seat) => {
    const remote = match.remoteSeat(seat);
    if (!remote || remote.isKeptForBot) return { token: null, playUrl: null, botUrl: null };
    const token = remote.token.text;
    const botUrl = `${origin.replace(/^http/, 'ws')}/bots/${match.plan.game.id}/${match.id}/${token}`;
    return { token, playUrl: `${watchUrl}#token=${token}`, botUrl };
  });
  return { id: match.id, watchUrl, seats };
}
