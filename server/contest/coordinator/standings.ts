import type { TableRow } from '../../../shared/contest/views.ts';
import { inBatches } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import type { ContestTransaction, Row } from '../contest.ts';

/** A stage's stored table, as the coordinator reads and writes it. */

function storedRows({ db, contest }: ContestTransaction, stage: string): Promise<Row<'standings'>[]> {
  return db
    .selectFrom('standings')
    .selectAll()
    .where((is) => is.and({ contest: contest.id, stage }))
    .execute();
}

/** Writes only the rows that differ. */
export async function storeTable(
  transaction: ContestTransaction,
  stage: string,
  table: readonly TableRow[],
): Promise<void> {
  const { db, contest } = transaction;
  const left = new Map((await storedRows(transaction, stage)).map((row) => [row.team, row]));
  const changed = table
    .map((row, position) => ({ contest: contest.id, stage, team: row.team.id, position, entry: JSON.stringify(row) }))
    .filter(({ team, position, entry }) => {
      const before = left.get(team);
      left.delete(team);
      return before?.position !== position || before.entry !== entry;
    });
  for (const teams of inBatches([...left.keys(), ...changed.map(({ team }) => team)]))
    await db.deleteFrom('standings').where('stage', '=', stage).where('team', 'in', teams).execute();
  for (const batch of inBatches(changed)) await db.insertInto('standings').values(batch).execute();
}

/** The teams' ids in the order of their results, whether or not they are still in the contest, less milestones. */
export async function rankingOf(transaction: ContestTransaction, stage: string): Promise<string[]> {
  return (await storedRows(transaction, stage))
    .map(({ entry }) => readColumn('standings.entry', entry))
    .filter(({ milestone }) => !milestone)
    .sort((a, b) => a.place - b.place)
    .map(({ team }) => team.id);
}

/** The best team that is still in the contest. */
export async function leaderOf({ db, contest }: ContestTransaction, stage: string): Promise<string | null> {
  const leader = await db
    .selectFrom('standings')
    .innerJoin('teams', 'teams.id', 'standings.team')
    .select(['team', 'entry'])
    .where((is) => is.and({ 'standings.contest': contest.id, stage }))
    .where((is) => is.or([is('house', 'is', null), is('house', '!=', 'milestone')]))
    .orderBy('position')
    .limit(1)
    .executeTakeFirst();
  return leader && readColumn('standings.entry', leader.entry).rank !== null ? leader.team : null;
}
