import { InputError, reading } from '../../shared/base/errors.ts';
import { decodeText, quote } from '../../shared/base/text.ts';
import { isOpenEnded, type Stage } from '../../shared/contest/definition.ts';
import type { MapSummary } from '../../shared/contest/views.ts';
import type { Options } from '../../shared/game/options.ts';
import { type MapFile, readMap } from '../../shared/game/setup.ts';
import { Refusal } from '../base/refusal.ts';
import { defaultMaps, shippedMap, shippedMaps } from '../games/maps.ts';
import { type Database, flag } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';
import { type Contest, type ContestTransaction, found } from './contest.ts';

export async function uploadedMaps(db: Database, contest: string): Promise<MapSummary[]> {
  const rows = await db
    .selectFrom('maps')
    .select(['name', 'secret'])
    .where('contest', '=', contest)
    .orderBy('name')
    .execute();
  return rows.map(({ name, secret }) => ({ name, secret: secret === 1 }));
}

/**
 * The names of the maps that a stage, or else a scrimmage, is played on: those that it lists, or the uploaded
 * ones, or the game's own. A secret map is kept for stages whose submissions are fixed before they begin.
 */
export async function mapPool(
  { db, contest }: ContestTransaction,
  stage: Stage | undefined,
  options?: Options,
): Promise<string[]> {
  if (stage?.maps) return stage.maps;
  const keepsSecrets = !stage || isOpenEnded(stage);
  const uploaded = (await uploadedMaps(db, contest.id)).filter(({ secret }) => !(secret && keepsSecrets));
  return (uploaded.length > 0 ? uploaded : defaultMaps(contest.game, options)).map(({ name }) => name);
}

export async function loadMap(
  db: Database,
  { id, game }: Pick<Contest, 'id' | 'game'>,
  name: string,
): Promise<MapFile> {
  const row = await db
    .selectFrom('maps')
    .select('text')
    .where('contest', '=', id)
    .where('name', '=', name)
    .executeTakeFirst();
  return row ? { name, text: row.text } : shippedMap(game, name);
}

export async function addMap(
  { db, contest }: ContestTransaction,
  name: string,
  bytes: Uint8Array,
  secret: boolean,
): Promise<void> {
  const { game } = contest;
  const text = reading(name, () => decodeText(bytes));
  const [flaw] = game.maps.flaws(readMap(game, { name, text }));
  if (flaw !== undefined) throw new InputError(`${name} is not fit for a contest: ${flaw}`);
  const taken = [...shippedMaps(game), ...(await uploadedMaps(db, contest.id))];
  if (taken.some((map) => map.name.toLowerCase() === name.toLowerCase()))
    throw new Refusal(409, `there is already a map ${quote(name)}: give the file another name`);
  await db
    .insertInto('maps')
    .values({ contest: contest.id, name, text, secret: flag(secret) })
    .execute();
}

export async function removeMap({ db, contest }: ContestTransaction, name: string): Promise<void> {
  const stage = contest.definition.stages.find(({ maps }) => maps?.includes(name));
  if (stage) throw new Refusal(409, `${stage.title} is played on that map: take it out of the definition first`);
  const pending = await db
    .selectFrom('series')
    .select('terms')
    .where('contest', '=', contest.id)
    .where('status', '=', 'pending')
    .execute();
  if (pending.some(({ terms }) => readColumn('series.terms', terms).maps.includes(name)))
    throw new Refusal(409, 'a match that is waiting to be played needs that map');
  const removal = db.deleteFrom('maps').where('contest', '=', contest.id).where('name', '=', name).returning('name');
  found(await removal.executeTakeFirst(), 'uploaded map', name);
}
