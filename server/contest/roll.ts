import type { ContestTransaction, Row } from './contest.ts';
import { type Team, withTags } from './teams.ts';

const NAMES_LISTED = 8;

/** A team that is playing, with how its bot did in its trial. */
export type RollTeam = Team & Pick<Row<'teams'>, 'submission'> & Pick<Row<'submissions'>, 'trial'>;

export async function rollOf({ db, contest }: ContestTransaction): Promise<RollTeam[]> {
  const teams = await db
    .selectFrom('teams')
    .leftJoin('submissions', 'submissions.id', 'teams.submission')
    .select(['teams.id', 'number', 'teams.name', 'teams.status', 'tags', 'house', 'submission', 'trial'])
    .where('teams.contest', '=', contest.id)
    .where('teams.status', '=', 'active')
    .orderBy('number')
    .execute();
  return teams.map(withTags);
}

/** The first few, and how many more there are. */
export function namesOf(all: readonly { name: string }[]): string {
  const listed = all.slice(0, NAMES_LISTED).map(({ name }) => name);
  return listed.join(', ') + (all.length > listed.length ? ` and ${all.length - listed.length} more` : '');
}
