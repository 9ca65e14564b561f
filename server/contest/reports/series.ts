import { PAGE_ROWS, type Paged, type SeriesSummary } from '../../../shared/contest/views.ts';
import { deciderOf } from '../../../shared/formats/series.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { found, type Row } from '../contest.ts';
import { namedSides } from '../series/sides.ts';
import { paged } from './tables.ts';

type Filter = Partial<Pick<Row<'series'>, 'contest' | 'stage' | 'status'>> & { readonly team?: string };

/** All that is public about a series comes from here. It leaves out the games that have not been shown. */
export async function describeSeries(db: Database, ids: readonly string[]): Promise<SeriesSummary[]> {
  if (ids.length === 0) return [];
  const rows = await db
    .selectFrom('series')
    .select(['id', 'stage', 'label', 'status', 'held', 'result', 'changed_at'])
    .where('id', 'in', ids)
    .execute();
  const sidesOf = await namedSides(db, ids);
  const games = await db
    .selectFrom('games')
    .select(['id', 'series', 'first', 'result'])
    .where('series', 'in', ids)
    .where('shown', '=', 1)
    .orderBy('number')
    .execute();
  return rows
    .sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    .map((row) => {
      const result = readColumn('series.result', row.result);
      return {
        id: row.id,
        stage: row.stage || null,
        label: row.label,
        status: row.status,
        held: row.held === 1,
        teams: sidesOf(row.id).map(({ team, name }) => ({ id: team, name })),
        versions: sidesOf(row.id).map(({ version }) => version),
        winner: result?.winner,
        gamesWon: result?.gamesWon,
        ranks: result?.ranks,
        decidedBy: result && deciderOf(result),
        games: games
          .filter(({ series }) => series === row.id)
          .map((game) => ({ id: game.id, first: game.first, result: readColumn('games.result', game.result) })),
        at: row.changed_at,
      };
    });
}

export async function viewSeries(db: Database, id: string): Promise<SeriesSummary & { contest: string }> {
  const { contest } = found(
    await db.selectFrom('series').select('contest').where('id', '=', id).executeTakeFirst(),
    'match',
    id,
  );
  return { ...(await describeSeries(db, [id]))[0], contest };
}

/** Those that fit the filter, the latest to change first. It is one walk along an index. */
export async function listSeries(db: Database, filter: Filter, page: number): Promise<Paged<SeriesSummary>> {
  const [offset, limit] = [page * PAGE_ROWS, PAGE_ROWS + 1];
  const { team, ...ofSeries } = filter;
  const fitting = db
    .selectFrom('series')
    .select('id')
    .where((is) => is.and(ofSeries))
    .limit(limit)
    .offset(offset);
  const ordered =
    team === undefined
      ? fitting.orderBy('revision', 'desc')
      : fitting
          .innerJoin('sides', 'sides.series', 'series.id')
          .where('team', '=', team)
          .orderBy('sides.revision', 'desc');
  const { rows, more } = paged(await ordered.execute());
  return {
    rows: await describeSeries(
      db,
      rows.map(({ id }) => id),
    ),
    more,
  };
}
