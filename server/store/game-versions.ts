import type { Game } from '../../shared/game/contract.ts';
import { keyOf } from '../../shared/game/setup.ts';
import { findGame, knownGame } from '../../shared/games/index.ts';
import type { GameBundle } from '../games/bundle.ts';
import { bundleOf, openBundle } from '../games/own-games.ts';
import type { Database } from './database.ts';
import { readColumn } from './json-columns.ts';

/** A version is never removed, as replays and contests refer to it. A shipped game has none to keep. */
export async function keepVersion(db: Database, game: Game): Promise<void> {
  const bundle = bundleOf(game);
  if (!bundle) return;
  await db
    .insertInto('game_versions')
    .values({ key: keyOf(game), bundle: JSON.stringify(bundle) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function storedBundle(db: Database, key: string): Promise<GameBundle | undefined> {
  const row = await db.selectFrom('game_versions').select('bundle').where('key', '=', key).executeTakeFirst();
  return row && readColumn('game_versions.bundle', row.bundle);
}

/** Finds a game by its key, even on a machine that has never seen its folder. */
export async function storedGame(db: Database, key: string): Promise<Game> {
  const bundle = knownGame(key) ? undefined : await storedBundle(db, key);
  return knownGame(key) ?? (bundle ? openBundle(bundle) : findGame(key));
}
