import { quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { listedGames } from '../../shared/games/index.ts';
import { Refusal } from '../base/refusal.ts';
import { kitFiles } from './kits.ts';

type Texts = Record<string, string>;

/** Making an own game's kit plays a dozen games, which a visitor must not be able to ask for again and again. */
const made = new WeakMap<Game, Texts>();

/** The text of each file of the JavaScript kit, by its path, for the editor in the page. */
export function browserKit(id: string): Texts {
  const game = listedGames().find((listed) => listed.id === id);
  if (!game) throw new Refusal(404, `there is no game ${quote(id)}`);
  const texts =
    made.get(game) ??
    Object.fromEntries(
      [...kitFiles(game, { id: 'javascript', title: 'JavaScript' })].map(([path, read]) => [path, String(read())]),
    );
  made.set(game, texts);
  return texts;
}
