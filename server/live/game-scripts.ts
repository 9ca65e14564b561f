import { quote } from '../../shared/base/text.ts';
import { knownGame } from '../../shared/games/index.ts';
import { Refusal } from '../base/refusal.ts';
import { asModule, type GameBundle } from '../games/bundle.ts';
import { bundleOf, sourceOf } from '../games/own-games.ts';
import type { Archive } from '../store/archive.ts';

/** The module from which a browser makes the game: its default export is the rules, and `source` is the rest. */
export async function rulesScript(archive: Archive, key: string): Promise<string> {
  const bundle = await findBundle(archive, key);
  return `${asModule(bundle.rules)}export const source = ${JSON.stringify(sourceOf(bundle))};\n`;
}

export async function viewScript(archive: Archive, key: string): Promise<string> {
  const { view } = await findBundle(archive, key);
  if (view === undefined) throw new Refusal(404, `the game ${quote(key)} has no view`);
  return asModule(view);
}

async function findBundle(archive: Archive, key: string): Promise<GameBundle> {
  const game = knownGame(key);
  const bundle = game ? bundleOf(game) : await archive.gameBundle(key);
  if (bundle) return bundle;
  throw new Refusal(404, `this server's operator has installed no game ${quote(key)}`);
}
