import type { Definition } from '../../../shared/contest/definition.ts';
import type { GameSummary } from '../../../shared/contest/views.ts';
import { type Fixture, nextFixture, rearranged, seriesResult } from '../../../shared/formats/series.ts';
import { type Pair, perSeat } from '../../../shared/game/seats.ts';
import type { Terms } from '../../../shared/game/setup.ts';
import { keyOf } from '../../../shared/game/setup.ts';
import { newId, seedOf } from '../../base/secret.ts';
import type { MatchRecord } from '../../match/record-keeper.ts';
import { type Database, flag, timestamp } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { type Contest, type ContestTransaction, changeContest, findContest, type Row } from '../contest.ts';
import { loadMap } from '../maps.ts';
import { closeSeries, type SeriesTerms } from './arrange.ts';

export interface StoredGame extends GameSummary {
  readonly memories?: Pair<string>;
  readonly shown: boolean;
}

/** A series with all of its games so far, shown or not. It is never sent to anyone. */
export interface Series extends Omit<Row<'series'>, 'terms'> {
  readonly terms: SeriesTerms;
  readonly games: readonly StoredGame[];
}

/** One game, ready to be played. The pairs are by seat. */
export interface GamePlan {
  readonly game: Definition['game'];
  readonly terms: Terms;
  readonly submissions: Pair<string>;
  readonly names: Pair<string>;
}

/** What playing a game leaves. The pairs are by seat, and the logs gzipped. */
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
  return row && { ...row, terms: readColumn('series.terms', row.terms), games };
}

export async function teamNames(
  db: Database,
  { team0, team1 }: Pick<Series, 'team0' | 'team1'>,
): Promise<Pair<string>> {
  const teams = await db.selectFrom('teams').select(['id', 'name']).where('id', 'in', [team0, team1]).execute();
  return perSeat((side) => teams.find(({ id }) => id === [team0, team1][side])?.name ?? '');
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
      options,
      memories: memories && rearranged(first, memories),
    },
    submissions: rearranged(first, [series.submission0, series.submission1]),
    names: rearranged(first, await teamNames(db, series)),
  };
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
        shown: flag(game.shown),
        finished_at: timestamp(),
        result: JSON.stringify(result),
        memories: memories ? JSON.stringify(rearranged(first, memories)) : null,
      })
      .execute();
    const [log0, log1] = rearranged(first, record.logs).map((bytes) => Buffer.from(bytes));
    await transaction.db
      .insertInto('recordings')
      .values({ game: game.id, replay: Buffer.from(record.replay), log0, log1 })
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
