import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { describeEnding, ONLINE_PATH, type OnlineMessage, onlineMessage } from '../../shared/api/online.ts';
import { SENT_AWAY } from '../../shared/api/room.ts';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import type { Game } from '../../shared/game/contract.ts';
import { Secret } from '../base/secret.ts';
import type { Entrant } from '../bots/entrant.ts';
import { closed, HANDSHAKE_MS, opened, playSeat, unreachable } from './play-seat.ts';
import { say, warn } from './terminal.ts';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;

export interface OnlineFlags {
  readonly name: string;
  readonly token?: string;
  readonly key?: string;
  readonly games?: number;
  readonly seek?: boolean;
}

interface Bot {
  readonly game: Game;
  readonly entrant: Entrant;
}

/** Keeps a bot on a site's list, and plays every seat that it is given. It ends only if the site refuses the bot. */
export async function stayOnline(site: URL, bot: Bot, flags: OnlineFlags): Promise<never> {
  const { name, token, key = new Secret().text, games = 1, seek } = flags;
  if (token !== undefined && !/^[!-~]+$/.test(token))
    throw new InputError('that is not a token: make one on your account page');
  const url = new URL(ONLINE_PATH, site.origin.replace(/^http/, 'ws'));
  url.search = String(
    new URLSearchParams({ game: bot.game.id, name, games: String(games), key, ...(seek && { seek: '' }) }),
  );
  const headers = token === undefined ? {} : { Authorization: `Bearer ${token}` };
  const seats = new Seats(bot, site);
  let hasBeenOnline = false;

  for (let pauseMs = FIRST_RETRY_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_RETRY_MS)) {
    const socket = new WebSocket(url, { headers, handshakeTimeout: HANDSHAKE_MS });
    let refusal: string | undefined;
    socket.on('message', (data) => {
      const message = readMessage(String(data));
      if (message?.type === 'error') refusal = message.error;
      else if (message?.type === 'match') seats.take(message);
      else if (message?.type === 'result') seats.end(message);
      else if (message?.type === 'ready') {
        const log = `Its log, for you alone, is at ${site.origin}/bots#key=${key}`;
        say(hasBeenOnline ? `${message.name} is online again.` : `${message.name} is online. ${log}`);
        hasBeenOnline = true;
        pauseMs = FIRST_RETRY_MS;
      }
    });
    try {
      await opened(socket);
      const { code } = await closed(socket);
      if (refusal !== undefined && (code === SENT_AWAY || !hasBeenOnline))
        throw new InputError(`the server says: ${refusal}`);
      warn(`${refusal === undefined ? 'The link to the site was lost' : `The server says: ${refusal}`}. Trying again.`);
    } catch (error) {
      if (error instanceof InputError || !hasBeenOnline) throw unreachable(url, error);
    }
    // A server that restarts should not have all its bots come back at one instant.
    await sleep(pauseMs * (0.5 + Math.random()));
  }
}

/** A later server may send other types of message. */
function readMessage(text: string): OnlineMessage | undefined {
  try {
    return onlineMessage.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** The seats that the bot is playing, each with a process of its own. */
class Seats {
  private readonly playing = new Map<string, AbortController>();

  constructor(
    private readonly bot: Bot,
    private readonly site: URL,
  ) {}

  /** A seat comes again after a lost link, and is then in play already. */
  take({ id, seat, names, series, botUrl }: OnlineMessage & { type: 'match' }): void {
    const { bot, site, playing } = this;
    const place = `${id} ${seat}`;
    if (playing.has(place)) return;
    const over = new AbortController();
    playing.set(place, over);
    // Behind a proxy the server may not know its own address, but the one that reached it is good.
    const path = botUrl.slice(botUrl.lastIndexOf('/bots/'));
    const page = series === undefined ? `/matches/${id}#key=${path.split('/').at(-1)}` : `/series/${series}`;
    say(`${names.join(' v ')}: ${site.origin}${page}`);
    playSeat(bot.game, bot.entrant, site.origin.replace(/^http/, 'ws') + path, over.signal)
      .catch((error: unknown) => `Match ${id} could not be played: ${messageOf(error)}.`)
      .then((trouble) => {
        if (trouble !== undefined) warn(trouble);
        playing.delete(place);
      });
  }

  end({ id, seat, ...ending }: OnlineMessage & { type: 'result' }): void {
    this.playing.get(`${id} ${seat}`)?.abort();
    say(`Match ${id}: ${describeEnding(ending, seat)}`);
  }
}
