import { columnOf } from '../../../shared/contest/columns.ts';
import {
  type CrossTable,
  PAGE_ROWS,
  type Paged,
  type StageTable,
  type TableRow,
} from '../../../shared/contest/views.ts';
import { writeCsv } from '../../base/csv.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { found } from '../contest.ts';
import { withSides } from '../series/sides.ts';

const CROSS_TABLE_TEAMS = 40;

/** `rows` were read with a limit of one more than a page. */
export function paged<Row>(rows: readonly Row[]): Paged<Row> {
  return { rows: rows.slice(0, PAGE_ROWS), more: rows.length > PAGE_ROWS };
}

async function tableRows(
  db: Database,
  contest: string,
  stage: string,
  from: number,
  count: number,
): Promise<TableRow[]> {
  const rows = await db
    .selectFrom('standings')
    .select('entry')
    .where((is) => is.and({ contest, stage }))
    .where('position', '>=', from)
    .orderBy('position')
    .limit(count)
    .execute();
  return rows.map(({ entry }) => readColumn('standings.entry', entry));
}

export async function viewTable(db: Database, contest: string, stage: string, page: number): Promise<StageTable> {
  const row = db
    .selectFrom('stages')
    .select(['progress', 'bracket'])
    .where((is) => is.and({ contest, id: stage }));
  const { progress, bracket } = found(await row.executeTakeFirst(), 'stage', stage);
  const rows = await tableRows(db, contest, stage, page * PAGE_ROWS, PAGE_ROWS + 1);
  return {
    ...paged(rows.map(({ history, versions, ...entry }) => entry)),
    columns: readColumn('stages.progress', progress).columns ?? [],
    bracket: readColumn('stages.bracket', bracket) ?? null,
  };
}

export async function viewCrossTable(db: Database, contest: string, stage: string): Promise<CrossTable> {
  const teams = (await tableRows(db, contest, stage, 0, CROSS_TABLE_TEAMS)).map(({ team }) => team);
  const ids = teams.map(({ id }) => id);
  const rows = await db
    .selectFrom('sides')
    .innerJoin('series', 'series.id', 'sides.series')
    .select(['id', 'result'])
    .where((is) => is.and({ stage, status: 'done' }))
    .where('team', 'in', ['', ...ids])
    .groupBy(['id', 'result', 'round', 'series.revision'])
    .having(({ fn }) => fn.countAll(), '>', 1)
    .orderBy('round')
    .orderBy(({ fn, eb }) => fn.max(eb.case().when('side', '=', 1).then(eb.ref('team')).end()))
    .orderBy('series.revision')
    .execute();
  const series = (await withSides(db, rows)).map(({ id, sides, result }): CrossTable['series'][number] => {
    const { winner, gamesWon, ranks } = readColumn('series.result', result ?? '');
    return { id, sides: sides.map(({ team }) => ids.indexOf(team)), winner, gamesWon, ranks };
  });
  return { teams, series };
}

export async function exportTable(db: Database, contest: string, stage: string): Promise<string> {
  const { columns } = await viewTable(db, contest, stage, 0);
  const rows = await tableRows(db, contest, stage, 0, Number.MAX_SAFE_INTEGER);
  const lines = rows.map(({ rank, team, record, merits }) => [
    ...[rank, team.name, ...record],
    ...merits.map((merit, at) => {
      const { cell, isTime } = columnOf(columns[at]);
      return isTime ? new Date(cell(merit)).toISOString() : cell(merit);
    }),
  ]);
  const heading = ['Rank', 'Team', 'Won', 'Drawn', 'Lost', ...columns.map((name) => columnOf(name).title)];
  return writeCsv([heading, ...lines]);
}
