import { gunzipSync } from 'node:zlib';
import type { Person, SubmissionSummary } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Database } from '../../store/database.ts';
import { found, type Row } from '../contest.ts';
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

export async function readBotLog(db: Database, reader: Person, teamId: string, game: string): Promise<Uint8Array> {
  const team = await findTeam(db, teamId);
  if (!(await isMember(db, team, reader))) throw new Refusal(403, "a bot's log is for its team alone");
  const recording = await db
    .selectFrom('games')
    .innerJoin('series', 'series.id', 'games.series')
    .innerJoin('recordings', 'game', 'games.id')
    .select(['team0', 'log0', 'log1'])
    .where((is) => is.and({ 'games.id': game, shown: 1 }))
    .where((is) => is.or({ team0: team.id, team1: team.id }))
    .executeTakeFirst();
  const { team0, log0, log1 } = found(recording, 'game of this team', game);
  return gunzipSync(new Uint8Array(team0 === team.id ? log0 : log1));
}
