import type { Definition } from '../../../shared/contest/definition.ts';
import type { GameSummary } from '../../../shared/contest/views.ts';
import { standInCount } from '../../../shared/formats/seating.ts';
import {
  exchanged,
  type Fixture,
  inSeatOrder,
  inSideOrder,
  nextFixture,
  seriesResult,
} from '../../../shared/formats/series.ts';
import type { Pair } from '../../../shared/game/seats.ts';
import type { Terms } from '../../../shared/game/setup.ts';
import { keyOf } from '../../../shared/game/setup.ts';
import { readReplay } from '../../../shared/replay/file.ts';
import { newId, seedOf } from '../../base/secret.ts';
import type { MatchRecord } from '../../match/record-keeper.ts';
import { type Database, flag, timestamp } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { type Contest, type ContestTransaction, changeContest, findContest, type Row } from '../contest.ts';
import { loadMap } from '../maps.ts';
import { closeSeries, type SeriesTerms } from './arrange.ts';
import { type NamedSide, namedSides } from './sides.ts';

export interface StoredGame extends GameSummary {
  readonly memories?: Pair<string>;
  readonly shown: boolean;
}

/** A series with all of its games so far, shown or not. It is never sent to anyone. */
export interface Series extends Omit<Row<'series'>, 'terms'> {
  readonly terms: SeriesTerms;
  readonly sides: readonly NamedSide[];
  readonly games: readonly StoredGame[];
}

/** One game, ready to be played. */
export interface GamePlan {
  readonly game: Definition['game'];
  readonly terms: Terms;
  /** By seat. Stand-ins take any further seats that `terms` has. */
  readonly sides: readonly NamedSide[];
  /** Whether the bots go without scratch space. */
  readonly readOnly?: boolean;
}

export async function loadSeries(db: Database, id: string): Promise<Series | undefined> {
  const row = await db.selectFrom('series').selectAll().where('id', '=', id).executeTakeFirst();
  const rows = await db.selectFrom('games').selectAll().where('series', '=', id).orderBy('number').execute();
  const games = rows.map((game) => ({
    id: game.id,
    first: game.first,
    result: readColumn('games.result', game.result),
    memories: readColumn('games.memories', game.memories),
    shown: game.shown === 1,
  }));
  return (
    row && { ...row, terms: readColumn('series.terms', row.terms), sides: (await namedSides(db, [id]))(id), games }
  );
}

export async function planGame(db: Database, series: Series, { number, board, first }: Fixture): Promise<GamePlan> {
  const contest: Contest = await findContest(db, series.contest);
  const { maps, options, seed } = series.terms;
  const memories = series.games[number - 1]?.memories;
  return {
    game: keyOf(contest.game),
    terms: {
      map: await loadMap(db, contest, maps[board % maps.length]),
      // Even the two games on one map have their own, as the first one's replay tells its seed.
      seed: seedOf(seed, `game ${number}`),
      seats: series.sides.length + standInCount(contest.game, series.sides.length),
      options,
      memories: memories && exchanged(first, memories),
    },
    sides: inSeatOrder(first, series.sides),
    readOnly: isReadOnly(contest.definition, series.stage),
  };
}

/** A scrimmage is in no stage. It has the strictest rule, so that a team finds out in time. */
function isReadOnly({ stages }: Definition, stage: string | null): boolean {
  const own = stages.find(({ id }) => id === stage);
  return (own ? [own] : stages).some(({ readOnly }) => readOnly);
}

/** Stores a game, unless that game is stored already or its series no longer counts. A held series' game is stored unshown. */
export function recordGame(db: Database, of: Series, { number, first }: Fixture, record: MatchRecord): Promise<void> {
  return changeContest(db, of.contest, async (transaction) => {
    const series = await loadSeries(transaction.db, of.id);
    if (series?.status !== 'pending' || series.games.length !== number) return;
    const { result, memories } = record;
    const game = { id: newId(), first, result, shown: series.held === 0 };
    await transaction.db
      .insertInto('games')
      .values({
        id: game.id,
        series: series.id,
        number,
        first,
        // The contest may have moved to edited rules while this game was being played.
        game_version: transaction.contest.game_version && (readReplay(record.replay).gameVersion ?? null),
        shown: flag(game.shown),
        finished_at: timestamp(),
        result: JSON.stringify(result),
        memories: memories ? JSON.stringify(exchanged(first, memories)) : null,
      })
      .execute();
    await transaction.db
      .insertInto('recordings')
      .values({ game: game.id, replay: Buffer.from(record.replay) })
      .execute();
    const logs = inSideOrder(first, record.logs, series.sides.length);
    await transaction.db
      .insertInto('logs')
      .values(logs.map((bytes, side) => ({ game: game.id, side, bytes: Buffer.from(bytes) })))
      .execute();
    await concludeIfOver(transaction, { ...series, games: [...series.games, game] });
  });
}

/** Lets everyone know a held series' games, up to the one with this number. */
export async function revealGames(transaction: ContestTransaction, id: string, upTo: number): Promise<void> {
  const { db } = transaction;
  const unshown = db.updateTable('games').where('series', '=', id).where('shown', '=', 0).where('number', '<=', upTo);
  await unshown.set({ shown: 1, finished_at: timestamp() }).execute();
  const series = await loadSeries(db, id);
  if (series?.status === 'pending') await concludeIfOver(transaction, series);
}

async function concludeIfOver(transaction: ContestTransaction, { id, terms: { rules }, games }: Series): Promise<void> {
  if (games.every(({ shown }) => shown) && !nextFixture(rules, games))
    await closeSeries(transaction, [id], seriesResult(rules, games));
}
