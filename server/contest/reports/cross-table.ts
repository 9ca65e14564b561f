import type { CrossTable } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Database } from '../../store/database.ts';
import { findContest, findStage } from '../contest.ts';
import { viewCrossTable } from './tables.ts';

/** A stage's cross table, or a refusal if the contest, the stage or the table does not exist. */
export async function findCrossTable(db: Database, contest: string, stage: string): Promise<CrossTable> {
  if (findStage(await findContest(db, contest), stage).format === 'ladder')
    throw new Refusal(404, 'a ladder has no cross table');
  return viewCrossTable(db, contest, stage);
}
