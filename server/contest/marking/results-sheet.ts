import { columnOf } from '../../../shared/contest/columns.ts';
import type { Stage } from '../../../shared/contest/definition.ts';
import { type Cell, writeCsv } from '../../base/csv.ts';
import { readColumn } from '../../store/json-columns.ts';
import type { ContestTransaction } from '../contest.ts';
import { byName, conditionOf, finalSources } from './final-sources.ts';

interface Column {
  readonly heading: string;
  cell(team: string): Cell;
}

const HEADINGS = [
  ...['Name', 'Email', 'Team', 'Team status', 'Bot', 'Final version', 'Submitted (UTC)'],
  ...["Team's uploads", 'Own uploads'],
];

/** A row for each member of a team. It is made from the public tables, so it holds nothing that awaits the broadcast. */
export async function resultsSheet(transaction: ContestTransaction): Promise<string> {
  const columns: Column[] = [];
  for (const stage of transaction.contest.definition.stages) columns.push(...(await columnsOf(transaction, stage)));
  const people = (await finalSources(transaction)).flatMap(({ members, ...source }) =>
    members.map((member) => ({ ...member, ...source })),
  );
  const rows = people
    .sort(byName)
    .map(({ name, email, team, submission, authors }) => [
      ...[name, email, team.name, team.status, conditionOf(submission), submission?.version],
      submission?.created_at.slice(0, 19).replace('T', ' '),
      ...[authors.length, authors.filter((author) => author === name).length],
      ...columns.map(({ cell }) => cell(team.id)),
    ]);
  return writeCsv([[...HEADINGS, ...columns.map(({ heading }) => heading)], ...rows]);
}

async function columnsOf({ db, contest }: ContestTransaction, { id, title }: Stage): Promise<Column[]> {
  const stored = await db
    .selectFrom('standings')
    .select('entry')
    .where((is) => is.and({ contest: contest.id, stage: id }))
    .orderBy('position')
    .execute();
  if (stored.length === 0) return [];
  const table = stored.map(({ entry }) => readColumn('standings.entry', entry));
  const rows = new Map(table.map((row) => [row.team.id, row]));
  const { progress, status } = await db
    .selectFrom('stages')
    .select(['progress', 'status'])
    .where((is) => is.and({ contest: contest.id, id }))
    .executeTakeFirstOrThrow();
  const [merit = 'reached'] = readColumn('stages.progress', progress).columns ?? [];
  const column = (heading: string, cell: (row: (typeof table)[number]) => Cell): Column => ({
    heading: `${title}: ${heading}`,
    cell(team) {
      const row = rows.get(team);
      return row && cell(row);
    },
  });
  const [style, isBracket] = [columnOf(merit), merit === 'reached'];
  return [
    // All who are still in a bracket share its first place. How far a team came shows in its rank.
    column('rank', ({ rank }) => (isBracket && status !== 'finished' ? null : rank)),
    ...(isBracket ? [] : [column(style.title.toLowerCase(), ({ merits }) => style.cell(merits[0]))]),
    ...['won', 'drawn', 'lost'].map((heading, at) => column(heading, ({ record }) => record[at])),
    ...table
      .filter(({ milestone }) => milestone)
      .map(({ team, merits: [bar] }) => column(`above ${team.name}`, ({ merits }) => (merits[0] > bar ? 'yes' : 'no'))),
  ];
}
