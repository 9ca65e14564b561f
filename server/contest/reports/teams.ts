import {
  PAGE_ROWS,
  type Paged,
  type Person,
  type SubmissionSummary,
  type TeamSummary,
  type TeamView,
} from '../../../shared/contest/views.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import type { Row } from '../contest.ts';
import { findTeam, isMember, isOrganisers } from '../teams.ts';
import { paged } from './tables.ts';

function summarise({ id, name, status, house, tags, submission }: Row<'teams'>): TeamSummary {
  return {
    id,
    name,
    status,
    house: house ?? undefined,
    tags: readColumn('teams.tags', tags),
    hasBot: submission !== null,
  };
}

export async function listTeams(db: Database, contest: string, page: number): Promise<Paged<TeamSummary>> {
  const teams = db.selectFrom('teams').selectAll().where('contest', '=', contest).orderBy('folded');
  return paged(
    (
      await teams
        .limit(PAGE_ROWS + 1)
        .offset(page * PAGE_ROWS)
        .execute()
    ).map(summarise),
  );
}

export function describeSubmission(row: Row<'submissions'>, isOwn: boolean): SubmissionSummary {
  const { id, version, status, created_at: at, trial, name, author, log } = row;
  return {
    id,
    version,
    status,
    at,
    ...(row.online_bot !== null && { online: true as const }),
    ...(isOwn && { trial: trial ?? undefined, name, author, log }),
  };
}

export async function viewTeam(db: Database, id: string, reader: Person | undefined): Promise<TeamView> {
  const team = await findTeam(db, id);
  const mine = await isMember(db, team, reader);
  const members = await db
    .selectFrom('members')
    .innerJoin('user', 'user.id', 'person')
    .select('name')
    .where('team', '=', id)
    .orderBy('name')
    .execute();
  const standings = await db
    .selectFrom('standings')
    .select(['stage', 'entry'])
    .where('team', '=', id)
    .orderBy('stage')
    .execute();
  const submissions = db.selectFrom('submissions').selectAll().where('team', '=', id).orderBy('version', 'desc');
  return {
    ...summarise(team),
    contest: team.contest,
    members: members.map(({ name }) => name),
    standings: standings.map(({ stage, entry }) => ({ ...readColumn('standings.entry', entry), stage })),
    submissions: (await submissions.limit(2 * PAGE_ROWS).execute()).map((row) => describeSubmission(row, mine)),
    mine,
    ...(mine && !isOrganisers(team) && { invitation: team.invitation }),
  };
}
