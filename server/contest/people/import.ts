import type { ImportedRow } from '../../../shared/api/people.ts';
import { Refusal } from '../../base/refusal.ts';
import { addAccount, lockAccounts, readAccounts, setProfile } from '../../store/accounts/directory.ts';
import { fold } from '../../store/accounts/names.ts';
import type { Database } from '../../store/database.ts';
import { type Contest, type ContestTransaction, editContest, findContest } from '../contest.ts';
import { whyNoRegistration } from '../deadlines.ts';
import { addMember, addTeam } from '../teams.ts';
import { readClassList } from './class-list.ts';
import { planImport, type Roster } from './import-plan.ts';

export interface ImportOptions {
  readonly contest?: string;
  readonly solo: boolean;
}

export async function previewImport(
  db: Database,
  bytes: Uint8Array,
  { contest, solo }: ImportOptions,
): Promise<ImportedRow[]> {
  const roster = contest === undefined ? undefined : await rosterOf(db, await findContest(db, contest), solo);
  return planImport(readClassList(bytes), await readAccounts(db), roster);
}

/** Wholly or not at all. Importing a list again changes nothing. */
export function importClassList(
  db: Database,
  bytes: Uint8Array,
  { contest, solo }: ImportOptions,
): Promise<ImportedRow[]> {
  const list = readClassList(bytes);
  const run = async (inside: Database, change?: ContestTransaction): Promise<ImportedRow[]> => {
    await lockAccounts(inside);
    const roster = change && (await rosterOf(inside, change.contest, solo));
    const rows = planImport(list, await readAccounts(inside), roster);
    for (const row of rows) {
      if (row.outcome === 'create') row.person = await addAccount(inside, row.name);
      if (row.person === null) continue;
      if (row.email !== null) await setProfile(inside, row.person, { email: row.email });
      if (change && row.team !== null) await enrol(change, row.person, row.name, row.team);
    }
    return rows;
  };
  return contest === undefined
    ? db.transaction().execute((inside) => run(inside))
    : editContest(db, contest, (change) => run(change.db, change));
}

async function enrol(change: ContestTransaction, id: string, name: string, teamName: string): Promise<void> {
  const team = await change.db
    .selectFrom('teams')
    .selectAll()
    .where((is) => is.and({ contest: change.contest.id, folded: fold(teamName) }))
    .executeTakeFirst();
  await addMember(change, team ?? (await addTeam(change, teamName)), { id, name, organiser: false });
}

async function rosterOf(db: Database, contest: Contest, solo: boolean): Promise<Roster> {
  const closed = await whyNoRegistration(db, contest);
  if (closed) throw new Refusal(409, `no teams can be made in that contest: ${closed}`);
  const teams = await db.selectFrom('teams').selectAll().where('contest', '=', contest.id).execute();
  const members = await db.selectFrom('members').selectAll().where('contest', '=', contest.id).execute();
  const membersOf = (id: string): string[] => members.filter(({ team }) => team === id).map(({ person }) => person);
  return {
    teams: teams.map(({ id, name, status, house }) => ({ name, status, house, members: membersOf(id) })),
    teamSize: contest.definition.teamSize,
    solo,
  };
}
