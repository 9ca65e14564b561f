import { gunzipSync } from 'node:zlib';
import type { SourceReadings } from '../../../shared/contest/marking.ts';
import type { Person, SubmissionSummary } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import { sourceReadings } from '../../store/audit.ts';
import type { Database } from '../../store/database.ts';
import { findContest, found, type Row } from '../contest.ts';
import { findTeam, isMember } from '../teams.ts';
import { describeSubmission } from './teams.ts';

/** What only a team's own members may read. */

async function findOwnSubmission(db: Database, reader: Person, id: string): Promise<Row<'submissions'>> {
  const row = await db.selectFrom('submissions').selectAll().where('id', '=', id).executeTakeFirst();
  const submission = found(row, 'submission', id);
  if (!(await isMember(db, await findTeam(db, submission.team), reader)))
    throw new Refusal(403, 'a submission is for its team alone');
  return submission;
}

export async function viewSubmission(db: Database, reader: Person, id: string): Promise<SubmissionSummary> {
  return describeSubmission(await findOwnSubmission(db, reader, id), true);
}

export async function readSource(
  db: Database,
  reader: Person,
  id: string,
): Promise<{ name: string; content: Uint8Array }> {
  const { name, version } = await findOwnSubmission(db, reader, id);
  const source = await db.selectFrom('sources').select('bytes').where('submission', '=', id).executeTakeFirst();
  return { name: `version-${version}.zip`, content: found(source, 'source for', name).bytes };
}

export async function readersOfSource(db: Database, reader: Person, teamId: string): Promise<SourceReadings> {
  const team = await findTeam(db, teamId);
  if (!(await isMember(db, team, reader))) throw new Refusal(403, 'who has read a source is for its team alone');
  return sourceReadings(db, await findContest(db, team.contest), team.id);
}

export async function readBotLog(db: Database, reader: Person, teamId: string, game: string): Promise<Uint8Array> {
  const team = await findTeam(db, teamId);
  if (!(await isMember(db, team, reader))) throw new Refusal(403, "a bot's log is for its team alone");
  const log = await db
    .selectFrom('games')
    .innerJoin('sides', 'sides.series', 'games.series')
    .leftJoin('logs', (join) => join.onRef('logs.game', '=', 'games.id').onRef('logs.side', '=', 'sides.side'))
    .select('bytes')
    .where((is) => is.and({ 'games.id': game, shown: 1, team: team.id }))
    .executeTakeFirst();
  const { bytes } = found(log, 'game of this team', game);
  if (bytes === null) throw new Refusal(404, 'that log was removed because of its age');
  return gunzipSync(new Uint8Array(bytes));
}
