import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import type { Game } from '../../shared/game/contract.ts';
import { installGame } from '../../shared/games/index.ts';
import { statOf, withPath } from '../base/files.ts';
import { findScript } from './bundle.ts';
import { folderOf, loadGame } from './own-games.ts';

/** Lists the game of each folder in `parent` under its id. `parent` may also be one game's own folder. */
export async function installGames(parent: string): Promise<Game[]> {
  const games: Game[] = [];
  for (const folder of gameFolders(parent)) {
    const game = await loadGame(folder);
    const rival = games.find(({ id }) => id === game.id);
    if (rival) throw new InputError(`${folder}: the id "${game.id}" is taken by ${folderOf(rival)}: choose another`);
    games.push(game);
  }
  games.forEach(installGame);
  return games;
}

function gameFolders(parent: string): string[] {
  const children = withPath(parent, () => readdirSync(parent))
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(parent, name));
  if (findScript(parent, 'game')) return [parent];
  const folders = children.filter((folder) => statOf(folder)?.isDirectory() && findScript(folder, 'game'));
  if (folders.length === 0) throw new InputError(`${parent}: no folder in it holds a game.ts or game.js`);
  return folders;
}
