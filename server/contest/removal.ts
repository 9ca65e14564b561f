import { Refusal } from '../base/refusal.ts';
import type { ContestTransaction } from './contest.ts';

const TABLES = [
  'jobs',
  'series',
  'submissions',
  'standings',
  'stages',
  'members',
  'teams',
  'maps',
  'announcements',
  'tape',
  'broadcasts',
] as const;

/** Deletes a contest with its teams, sources, games and replays. Accounts stay. */
export async function removeContest({ db, contest: { id } }: ContestTransaction): Promise<void> {
  if (
    await db
      .selectFrom('broadcasts')
      .select('contest')
      .where('contest', '=', id)
      .where('on_air', '=', 1)
      .executeTakeFirst()
  )
    throw new Refusal(409, 'the contest is on air: go off air at its desk first');
  const series = db.selectFrom('series').select('id').where('contest', '=', id);
  const games = db.selectFrom('games').select('id').where('series', 'in', series);
  const submissions = db.selectFrom('submissions').select('id').where('contest', '=', id);
  await db.deleteFrom('recordings').where('game', 'in', games).execute();
  await db.deleteFrom('games').where('series', 'in', series).execute();
  await db.deleteFrom('sources').where('submission', 'in', submissions).execute();
  for (const table of TABLES) await db.deleteFrom(table).where('contest', '=', id).execute();
  await db.deleteFrom('contests').where('id', '=', id).execute();
}
