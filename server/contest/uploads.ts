import type { UploadQuery } from '../../shared/api/routes/teams.ts';
import type { Person, SubmissionSummary } from '../../shared/contest/views.ts';
import { Refusal } from '../base/refusal.ts';
import { findLanguage } from '../bots/build/languages.ts';
import type { Backend } from './backend.ts';
import { changeContest } from './contest.ts';
import { whyNoSubmissions } from './deadlines.ts';
import { addSubmission, asZip } from './submissions.ts';
import { findTeam, isMember, isOrganisers, isOut, requireTeam } from './teams.ts';

/** It is read only once its sender has been allowed to submit. */
interface Upload {
  query(): UploadQuery;
  file(): Promise<Buffer>;
}

export async function submitUpload(
  { db, queue, runner }: Pick<Backend, 'db' | 'queue' | 'runner'>,
  person: Person,
  teamId: string,
  upload: Upload,
): Promise<SubmissionSummary> {
  const team = await findTeam(db, teamId);
  if (!(await isMember(db, team, person))) {
    await requireTeam(db, team.contest, person);
    throw new Refusal(403, "only a team's members submit for it");
  }
  if (isOut(team)) throw new Refusal(403, `your team is ${team.status}`);
  const objection = await runner.objection();
  if (objection !== undefined) throw new Refusal(403, objection);

  const { name, language, entry, reset } = upload.query();
  const overrides = { language: language && findLanguage(language).id, entry };
  const source = await asZip(name, await upload.file());
  const submission = await changeContest(db, team.contest, async (change) => {
    const closed = isOrganisers(team) ? null : await whyNoSubmissions(change.db, change.contest);
    if (closed) throw new Refusal(403, closed);
    return addSubmission(change, team, { name, author: person.name, source, overrides, resets: reset });
  });
  queue.nudge();
  return submission;
}
