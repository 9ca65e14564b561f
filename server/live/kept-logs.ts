import type { Notes } from '../../shared/replay/notes.ts';
import { LIMITS } from '../base/limits.ts';
import type { Secret } from '../base/secret.ts';
import type { BotLog } from '../bots/bot-log.ts';
import type { LiveMatch } from './live-match.ts';

/** What a log takes besides its text, for its turns. */
const TURN_BYTES = 200;

interface SeatLog {
  readonly token: Secret;
  readonly log: BotLog | undefined;
}

/** The logs that websocket bots sent in the latest matches, each for whoever has its seat's token. */
export class KeptLogs {
  /** The oldest first. */
  private readonly matches = new Map<string, { seats: (SeatLog | undefined)[]; bytes: number }>();
  private bytes = 0;

  keep(match: LiveMatch): void {
    if (match.remoteLogBytes === 0) return;
    const seats = logsOf(match);
    const bytes = match.remoteLogBytes + TURN_BYTES * match.turn * seats.length;
    this.matches.set(match.id, { seats, bytes });
    this.bytes += bytes;
    for (const [id, oldest] of this.matches) {
      if (this.bytes <= LIMITS.keptLogsMb * 2 ** 20) break;
      this.matches.delete(id);
      this.bytes -= oldest.bytes;
    }
  }

  /** The notes of one seat, with none for the others. A match that still has its room is given too. */
  read(id: string, token: string, match?: LiveMatch): Notes | undefined {
    const seats = match ? logsOf(match) : (this.matches.get(id)?.seats ?? []);
    const own = seats.find((seat) => seat?.token.matches(token));
    return own && seats.map((seat) => (seat === own ? (own.log?.notes() ?? []) : []));
  }
}

function logsOf(match: LiveMatch): (SeatLog | undefined)[] {
  return match.plan.players.map((_, seat) => {
    const remote = match.remoteSeat(seat);
    return remote && { token: remote.token, log: remote.botLog };
  });
}
