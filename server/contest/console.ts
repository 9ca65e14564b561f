import { newId } from '../base/secret.ts';
import { flag, timestamp } from '../store/database.ts';
import { type ContestTransaction, found, type Row } from './contest.ts';
import { loadSeries, type Series } from './series/games.ts';
import { findTeam } from './teams.ts';

/** The organiser's smaller changes to a contest, and the lookups that keep a change inside its contest. */

export async function setPaused({ db, contest }: ContestTransaction, paused: boolean): Promise<void> {
  await db
    .updateTable('contests')
    .set({ paused: flag(paused) })
    .where('id', '=', contest.id)
    .execute();
}

export async function announce({ db, contest }: ContestTransaction, text: string): Promise<void> {
  await db
    .insertInto('announcements')
    .values({ id: newId(), contest: contest.id, created_at: timestamp(), text })
    .execute();
}

export async function removeAnnouncement({ db, contest }: ContestTransaction, id: string): Promise<void> {
  await db
    .deleteFrom('announcements')
    .where((is) => is.and({ contest: contest.id, id }))
    .execute();
}

export async function findSeriesIn({ db, contest }: ContestTransaction, id: string): Promise<Series> {
  const series = await loadSeries(db, id);
  return found(series?.contest === contest.id ? series : undefined, 'match', id);
}

export async function findTeamIn({ db, contest }: ContestTransaction, id: string): Promise<Row<'teams'>> {
  const team = await findTeam(db, id);
  return found(team.contest === contest.id ? team : undefined, 'team', id);
}
