import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { defineGame } from '../../shared/game/define-game.ts';
import { knownGame } from '../../shared/games/index.ts';
import type { Entrant } from '../bots/entrant.ts';
import { enter } from '../match/enter.ts';
import { playSeat } from './play-seat.ts';
import { describeFault } from './report.ts';
import { gameFrom } from './setup.ts';
import { type OnlineFlags, stayOnline } from './stay-online.ts';
import { say } from './terminal.ts';

const SEAT_URL = /^wss?:\/\/[^/\s]+\/bots\/([\w-]+)\/\w+\/\w+$/;

/** The URL is a site's, where the bot stays online, or one seat's. */
export async function connect(
  url: string,
  bot: string,
  flags: Partial<OnlineFlags> & { game?: string },
): Promise<void> {
  const seatGame = URL.canParse(url) ? SEAT_URL.exec(url)?.[1] : undefined;
  const { game = seatGame, name } = flags;
  if (seatGame !== undefined) {
    if (name !== undefined || flags.seek || flags.games !== undefined)
      throw new InputError("--name, --games and --seek go with a site's address, such as http://HOST, not a seat's");
    const entered = await enterFor(game ?? seatGame, bot);
    return say((await playSeat(entered.game, entered.entrant, url)) ?? 'The match is over.');
  }
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    const forms = "which looks like ws://HOST:PORT/bots/GAME/MATCH/TOKEN, nor a site's address, such as http://HOST";
    throw new InputError(`${quote(url)} is not a seat's botUrl, ${forms}`);
  }
  if (game === undefined || name === undefined)
    throw new InputError('say which game the bot plays and what to call it, as in --game paintball --name ada');
  await stayOnline(new URL(url), await enterFor(game, bot), { ...flags, name });
}

async function enterFor(word: string, bot: string): Promise<{ game: Game; entrant: Entrant }> {
  const isElsewhere = /^[a-z][a-z\d-]*$/.test(word) && !knownGame(word);
  if (isElsewhere && bot.startsWith('builtin:'))
    throw new InputError(`there is no game ${quote(word)} here, and a built-in bot needs its rules: give --game DIR`);
  const game = isElsewhere ? withoutRules(word) : await gameFrom(word);
  const entrant = await enter(game, bot);
  if (entrant.kind === 'failed') throw new InputError(describeFault(entrant.name, entrant.fault));
  return { game, entrant };
}

/** All operators' games have one wire, so a program can play one whose rules only the server has. */
function withoutRules(id: string): Game {
  const absent = (): never => {
    throw new InputError(`the rules of ${id} are not on this machine`);
  };
  const rules = { start: absent, toMove: absent, step: absent, sight: absent, scores: absent };
  return defineGame({ id, title: id, seats: { min: 1, max: 1 }, ...rules });
}
