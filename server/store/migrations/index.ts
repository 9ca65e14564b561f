import { matches } from './001-matches.ts';
import { contests } from './002-contests.ts';
import { foreignKeys } from './003-foreign-keys.ts';
import { seriesKinds } from './004-series-kinds.ts';
import { gameVersions } from './005-game-versions.ts';
import { sides } from './006-sides.ts';
import { onlineBots } from './007-online-bots.ts';
import { people } from './008-people.ts';
import { playedVersions } from './009-played-versions.ts';
import { houseBots } from './010-house-bots.ts';
import { onlineEntries } from './011-online-entries.ts';
import { images } from './012-images.ts';
import type { Migration } from './migration.ts';

/** Applied in the order of their names. One that has been released never changes what it creates. */
export const MIGRATIONS: Readonly<Record<string, Migration>> = {
  '001-matches': matches,
  '002-contests': contests,
  '003-foreign-keys': foreignKeys,
  '004-series-kinds': seriesKinds,
  '005-game-versions': gameVersions,
  '006-sides': sides,
  '007-online-bots': onlineBots,
  '008-people': people,
  '009-played-versions': playedVersions,
  '010-house-bots': houseBots,
  '011-online-entries': onlineEntries,
  '012-images': images,
};

export const LATEST_MIGRATION = Object.keys(MIGRATIONS).at(-1) ?? '';

/** Ringside's tables once that migration has run, if it is a known one. Each comes after those that it refers to. */
export function tablesAt(migration: string): string[] | undefined {
  if (!Object.hasOwn(MIGRATIONS, migration)) return undefined;
  return Object.entries(MIGRATIONS).flatMap(([name, { tables }]) => (name <= migration ? tables : []));
}
