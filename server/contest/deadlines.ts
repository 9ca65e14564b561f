import { isOpenEnded, type Stage } from '../../shared/contest/definition.ts';
import type { Database } from '../store/database.ts';
import type { Contest, Row } from './contest.ts';

export function hasPassed(time: string | undefined): boolean {
  return time !== undefined && Date.parse(time) <= Date.now();
}

/** Whether an open stage takes new matches. Its status can be a moment behind its closing. */
export function isOpenNow({ definition }: Contest, stage: Stage, row: Row<'stages'> | undefined): boolean {
  return row?.status === 'running' && row.cutoff === null && !hasPassed(stage.endsAt ?? definition.freezesAt);
}

/** Whether a submission made now could still play in some stage. */
export async function hasStageAhead(db: Database, { id, definition }: Contest): Promise<boolean> {
  const unfixed = await db
    .selectFrom('stages')
    .select('id')
    .where('contest', '=', id)
    .where('cutoff', 'is', null)
    .execute();
  return definition.stages.some(
    (stage) =>
      unfixed.some((row) => row.id === stage.id) &&
      (isOpenEnded(stage) ? !hasPassed(stage.endsAt) : !stage.keepsSubmissions),
  );
}

/** Why no team can be made or joined just now. */
export async function whyNoRegistration(db: Database, contest: Contest): Promise<string | null> {
  const { registrationEndsAt, freezesAt } = contest.definition;
  const isOver = hasPassed(registrationEndsAt) || hasPassed(freezesAt) || !(await hasStageAhead(db, contest));
  return isOver ? 'registration has ended' : null;
}

export async function whyNoSubmissions(db: Database, contest: Contest): Promise<string | null> {
  const { opensAt, freezesAt } = contest.definition;
  if (opensAt !== undefined && !hasPassed(opensAt)) return 'submissions have not opened yet';
  return hasPassed(freezesAt) || !(await hasStageAhead(db, contest)) ? 'submissions are frozen' : null;
}
