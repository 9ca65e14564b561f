import { findLanguage } from '../../server/bots/build/languages.ts';
import { kitFiles } from '../../server/kits/kits.ts';
import { findGame } from '../../shared/games/index.ts';

/** A shipped game's starter kit, as `scratch` takes files. */
export function kit(game, language, folder = '') {
  const files = kitFiles(findGame(game), findLanguage(language));
  return Object.fromEntries([...files].map(([path, read]) => [folder + path, read()]));
}
