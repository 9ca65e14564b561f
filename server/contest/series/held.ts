import type { Database } from '../../store/database.ts';

const HELD_LISTED = 100;

/** In the order in which to show them: by round, with third place before the final, and the upper bracket before the lower. */
export async function heldSeries(db: Database, contest: string): Promise<{ id: string; job: string | null }[]> {
  return db
    .selectFrom('series')
    .leftJoin('jobs', 'jobs.id', 'series.id')
    .select(['series.id', 'jobs.id as job'])
    .where((is) => is.and({ 'series.contest': contest, held: 1, status: 'pending' }))
    .orderBy('series.round')
    .orderBy((is) => is.case().when('section', 'in', ['third place', 'upper']).then(0).else(1).end())
    .orderBy('key')
    .limit(HELD_LISTED)
    .execute();
}
