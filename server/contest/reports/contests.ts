import type { ContestSummary, ContestView, Person, QueueView } from '../../../shared/contest/views.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { findContest } from '../contest.ts';
import { whyNoRegistration, whyNoSubmissions } from '../deadlines.ts';
import { editedRules } from '../edited-rules.ts';
import { listOnlineEntries } from '../online/entries.ts';
import { namedSides } from '../series/sides.ts';
import { teamOf } from '../teams.ts';

const ANNOUNCEMENTS_SHOWN = 50;
const JOBS_SHOWN = 30;

export async function listContests(db: Database, id?: string): Promise<ContestSummary[]> {
  const rows = await db
    .selectFrom('contests')
    .leftJoin('teams as winner', 'winner.id', 'contests.champion')
    .leftJoin('broadcasts', 'broadcasts.contest', 'contests.id')
    .selectAll('contests')
    .select(['winner.name as championName', 'on_air'])
    .select(({ selectFrom, fn }) =>
      selectFrom('teams')
        .select(fn.countAll<number>().as('count'))
        .whereRef('teams.contest', '=', 'contests.id')
        .where('teams.status', '=', 'active')
        .where('teams.house', 'is', null)
        .as('teams'),
    )
    .$if(id !== undefined, (query) => query.where('contests.id', '=', id ?? ''))
    .orderBy('contests.created_at', 'desc')
    .execute();
  return rows.map((row) => {
    const { title, game } = readColumn('contests.definition', row.definition);
    const champion = row.champion === null ? null : { id: row.champion, name: row.championName ?? '' };
    return { id: row.id, title, game, teams: row.teams ?? 0, champion, onAir: row.on_air === 1 };
  });
}

export async function viewContest(db: Database, id: string, reader: Person | undefined): Promise<ContestView> {
  const contest = await findContest(db, id);
  const { definition } = contest;
  const [summary] = await listContests(db, id);
  const rows = await db.selectFrom('stages').select(['id', 'status', 'progress']).where('contest', '=', id).execute();
  const progress = rows.map(({ id, status, progress }) => ({ ...readColumn('stages.progress', progress), id, status }));
  const team = reader && (await teamOf(db, id, reader));
  const onlineEntries = await listOnlineEntries(db, contest);
  return {
    ...summary,
    definition: reader?.organiser
      ? definition
      : { ...definition, stages: definition.stages.map(({ maps, ...stage }) => stage) },
    paused: contest.paused === 1,
    rulesEdited: editedRules(contest) !== undefined,
    stages: definition.stages.flatMap((stage) => progress.filter(({ id }) => id === stage.id)),
    announcements: await db
      .selectFrom('announcements')
      .select(['id', 'text', 'created_at as at'])
      .where('contest', '=', id)
      .orderBy('created_at', 'desc')
      .limit(ANNOUNCEMENTS_SHOWN)
      .execute(),
    team: team ? { id: team.id, name: team.name } : null,
    ...(onlineEntries.length > 0 && { onlineEntries }),
    noRegistration: await whyNoRegistration(db, contest),
    noSubmissions: await whyNoSubmissions(db, contest),
  };
}

/** Jobs that are running or have failed come first. */
export async function viewQueue(db: Database, contest: string, running: readonly string[]): Promise<QueueView> {
  const ofContest = db.selectFrom('jobs').where('jobs.contest', '=', contest);
  const { count } = await ofContest.select(({ fn }) => fn.countAll<number>().as('count')).executeTakeFirstOrThrow();
  const rows = await ofContest
    .leftJoin('submissions', 'submissions.id', 'jobs.id')
    .leftJoin('teams', 'teams.id', 'submissions.team')
    .select(['jobs.id', 'failures', 'problem', 'version', 'teams.name as builder'])
    .orderBy((is) => is('jobs.id', 'in', ['', ...running]), 'desc')
    .orderBy('failures', 'desc')
    .orderBy('priority')
    .orderBy('not_before')
    .limit(JOBS_SHOWN)
    .execute();
  const sidesOf = await namedSides(
    db,
    rows.map(({ id }) => id),
  );
  const jobs = rows.map(({ id, failures, problem, version, builder }) => ({
    id,
    failures,
    problem,
    running: running.includes(id),
    what:
      builder === null
        ? sidesOf(id)
            .map(({ name }) => name)
            .join(' v ')
        : `Build ${builder}, version ${version}`,
  }));
  return { waiting: count, jobs };
}
