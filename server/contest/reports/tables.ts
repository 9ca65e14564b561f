import { stringify } from 'csv-stringify/sync';
import { columnOf } from '../../../shared/contest/columns.ts';
import {
  type CrossTable,
  PAGE_ROWS,
  type Paged,
  type StageTable,
  type TableRow,
} from '../../../shared/contest/views.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { found } from '../contest.ts';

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
    ...paged(rows.map(({ history, ...entry }) => entry)),
    columns: readColumn('stages.progress', progress).columns ?? [],
    bracket: readColumn('stages.bracket', bracket) ?? null,
  };
}

export async function viewCrossTable(db: Database, contest: string, stage: string): Promise<CrossTable> {
  const teams = (await tableRows(db, contest, stage, 0, CROSS_TABLE_TEAMS)).map(({ team }) => team);
  const ids = teams.map(({ id }) => id);
  const rows = await db
    .selectFrom('series')
    .select(['id', 'team0', 'team1', 'result'])
    .where((is) => is.and({ stage, status: 'done' }))
    .where('team0', 'in', ['', ...ids])
    .where('team1', 'in', ['', ...ids])
    .orderBy('round')
    .orderBy('team1')
    .orderBy('revision')
    .execute();
  const series = rows.map(({ id, team0, team1, result }): CrossTable['series'][number] => {
    const { winner, gamesWon } = readColumn('series.result', result ?? '');
    return { id, sides: [ids.indexOf(team0), ids.indexOf(team1)], winner, gamesWon };
  });
  return { teams, series };
}

/** With a byte-order mark, and with names that look like formulas made harmless, for spreadsheets. */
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
  const asText = (text: string): string => text.replace(/^[=+\-@\t\r\uff1d\uff0b\uff0d\uff20]/, "'$&");
  return stringify([heading, ...lines], { bom: true, record_delimiter: 'windows', cast: { string: asText } });
}
