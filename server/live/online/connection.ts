import type { WebSocket } from 'ws';
import { describeEnding, type OnlineMessage } from '../../../shared/api/online.ts';
import { SENT_AWAY } from '../../../shared/api/room.ts';
import { plural, shorten } from '../../../shared/base/text.ts';
import { LIMITS } from '../../base/limits.ts';
import { log } from '../../base/log.ts';
import { newId } from '../../base/secret.ts';
import { drop, keepAlive, PING_MS } from '../../match/keep-alive.ts';
import type { Applicant, Arrival } from './applicant.ts';
import type { EventLog, Happening } from './events.ts';
import type { SeatNews } from './seats.ts';

/** The standard close code that asks a client to try again later. */
export const TRY_AGAIN = 1013;

/** One bot's socket at /api/bots/online. */
export class Connection {
  readonly id = newId();
  /** Who may read what happens to it. */
  readonly readers = new Set<string>();
  /** An owner's API token. */
  token: string | undefined;
  /** Set once it is listed. */
  listing: Applicant | undefined;
  private name: string;
  private readonly offered = new Set<string>();
  /** A client may be too busy with a match to answer pings here. The seat's own link then tells whether it is alive. */
  private playing = false;
  private hasSpoken = false;

  constructor(
    private readonly socket: WebSocket,
    readonly arrival: Arrival,
    private readonly events: EventLog,
  ) {
    this.name = shorten(arrival.query.get('name') ?? '', 40);
    keepAlive(socket, PING_MS, () => this.playing);
    socket.on('error', (err) => log.debug({ err }, "an online bot's socket failed"));
    socket.on('message', () => {
      const text = "It sent a message to the site's address, where nothing is read. Moves go to a match's botUrl.";
      if (!this.hasSpoken) this.note({ kind: 'problem', text });
      this.hasSpoken = true;
    });
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  welcome(listing: Applicant): void {
    this.listing = listing;
    this.name = listing.name;
    this.send({ type: 'ready', name: listing.name });
    const pace = `${plural(listing.games, 'match', 'matches')} at once`;
    this.note({ kind: 'news', text: `Online for ${listing.game.title}, taking ${pace}.` });
  }

  /** Takes all its seats, and tells it what it has not heard. Gives the ids of those that are done with. */
  deliver(seats: readonly SeatNews[]): string[] {
    if (!this.listing || !this.isOpen) return [];
    this.playing = seats.some(({ ending, dropped }) => !ending && !dropped);
    for (const { id, offer, ending } of seats) {
      const { path, ...match } = offer;
      const link = { match: match.id, series: match.series, token: path.split('/').at(-1) };
      if (ending) {
        this.offered.delete(id);
        this.send({ type: 'result', id: match.id, seat: match.seat, ...ending });
        const kind = ending.held || ending.result?.seats[match.seat].verdict === 'ok' ? 'news' : 'problem';
        this.note({ kind, text: describeEnding(ending, match.seat), ...link });
      } else if (!this.offered.has(id)) {
        this.offered.add(id);
        this.send({ type: 'match', ...match, botUrl: this.arrival.origin + path });
        this.note({ kind: 'news', text: `Given seat ${match.seat} in ${match.names.join(' v ')}.`, ...link });
      }
    }
    return seats.filter(({ ending }) => ending).map(({ id }) => id);
  }

  refuse(error: string, code = SENT_AWAY): void {
    this.send({ type: 'error', error });
    this.note({ kind: 'problem', text: `Refused: ${error}.` });
    this.socket.close(code);
  }

  /** Closes it in a way that a client comes back from. */
  dismiss(why: string): void {
    this.socket.close(TRY_AGAIN, why);
  }

  note(happening: Happening): void {
    this.events.add([...this.readers], this.name, happening);
  }

  private send(message: OnlineMessage): void {
    if (this.socket.bufferedAmount > LIMITS.unreadBytes) drop(this.socket, 'it has stopped reading');
    else if (this.isOpen) this.socket.send(JSON.stringify(message));
  }
}
