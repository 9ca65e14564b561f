import { PAGE_ROWS, type Paged, type SeriesSummary } from '../../../shared/contest/views.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { found, type Row } from '../contest.ts';
import { paged } from './tables.ts';

type Filter = Partial<Pick<Row<'series'>, 'id' | 'contest' | 'stage' | 'team0' | 'team1' | 'held' | 'status'>>;

/** All that is public about a series comes from here. It leaves out the games that have not been shown. */
export async function describeSeries(db: Database, ids: readonly string[]): Promise<SeriesSummary[]> {
  if (ids.length === 0) return [];
  const rows = await db
    .selectFrom('series')
    .innerJoin('teams as a', 'a.id', 'team0')
    .innerJoin('teams as b', 'b.id', 'team1')
    .innerJoin('submissions as first', 'first.id', 'submission0')
    .innerJoin('submissions as second', 'second.id', 'submission1')
    .select(['series.id', 'stage', 'label', 'series.status', 'held', 'result', 'changed_at', 'team0', 'team1'])
    .select(['a.name as name0', 'b.name as name1', 'first.version as version0', 'second.version as version1'])
    .where('series.id', 'in', ids)
    .execute();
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
        teams: [
          { id: row.team0, name: row.name0 },
          { id: row.team1, name: row.name1 },
        ],
        versions: [row.version0, row.version1],
        winner: result?.winner,
        gamesWon: result?.gamesWon,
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

/** Those that fit any of the filters, the latest to change first. Each filter is one walk along an index. */
export async function listSeries(
  db: Database,
  filters: readonly Filter[],
  page: number,
): Promise<Paged<SeriesSummary>> {
  const end = (page + 1) * PAGE_ROWS + 1;
  const all: { id: string; revision: number }[] = [];
  for (const filter of filters) {
    const fitting = db
      .selectFrom('series')
      .select(['id', 'revision'])
      .where((is) => is.and(filter));
    all.push(...(await fitting.orderBy('revision', 'desc').limit(end).execute()));
  }
  const { rows, more } = paged(all.sort((a, b) => b.revision - a.revision).slice(page * PAGE_ROWS, end));
  return {
    rows: await describeSeries(
      db,
      rows.map(({ id }) => id),
    ),
    more,
  };
}
