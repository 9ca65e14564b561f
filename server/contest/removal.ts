import { Refusal } from '../base/refusal.ts';
import type { ContestTransaction } from './contest.ts';

/** Deletes a contest, and through the foreign keys its teams, sources, games and replays. Accounts stay. */
export async function removeContest({ db, contest: { id } }: ContestTransaction): Promise<void> {
  const broadcast = await db.selectFrom('broadcasts').select('on_air').where('contest', '=', id).executeTakeFirst();
  if (broadcast?.on_air) throw new Refusal(409, 'the contest is on air: go off air at its desk first');
  await db.deleteFrom('contests').where('id', '=', id).execute();
}
