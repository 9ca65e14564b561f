import { decidingStage } from '../../../shared/contest/definition.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { type ContestTransaction, found, type Row } from '../contest.ts';

type Submission = Pick<
  Row<'submissions'>,
  'id' | 'team' | 'version' | 'status' | 'trial' | 'created_at' | 'builtin' | 'online_bot'
>;

export interface FinalSource {
  readonly team: Row<'teams'>;
  readonly members: readonly { readonly name: string; readonly email: string | null }[];
  /** The one that played in the deciding stage, or else the latest that built, or else the latest. */
  readonly submission: Submission | undefined;
  /** Who made each of the team's submissions. */
  readonly authors: readonly string[];
}

/** What is marked: every team but the organisers' own, in the order of their names. */
export async function finalSources({ db, contest }: ContestTransaction): Promise<FinalSource[]> {
  const teams = await db
    .selectFrom('teams')
    .selectAll()
    .where('contest', '=', contest.id)
    .where('status', '!=', 'house')
    .where('house', 'is', null)
    .execute();
  const members = await db
    .selectFrom('members')
    .innerJoin('user', 'user.id', 'members.person')
    .leftJoin('profiles', 'profiles.person', 'members.person')
    .select(['team', 'name', 'profiles.email'])
    .where('contest', '=', contest.id)
    .orderBy('name')
    .execute();
  const submissions = await db
    .selectFrom('submissions')
    .select(['id', 'team', 'version', 'status', 'trial', 'created_at', 'builtin', 'online_bot', 'author'])
    .where('contest', '=', contest.id)
    .orderBy('version')
    .execute();
  const { field } = await db
    .selectFrom('stages')
    .select('field')
    .where((is) => is.and({ contest: contest.id, id: decidingStage(contest.definition).id }))
    .executeTakeFirstOrThrow();
  const played = new Set(readColumn('stages.field', field));

  return teams.sort(byName).map((team) => {
    const own = submissions.filter((one) => one.team === team.id);
    return {
      team,
      members: members.filter((one) => one.team === team.id),
      submission: own.find(({ id }) => played.has(id)) ?? own.find(({ id }) => id === team.submission) ?? own.at(-1),
      authors: own.map(({ author }) => author),
    };
  });
}

const { compare } = new Intl.Collator('en', { numeric: true });

export function byName(a: { name: string }, b: { name: string }): number {
  return compare(a.name, b.name);
}

export function conditionOf(submission: Submission | undefined): string {
  if (!submission) return 'nothing submitted';
  if (submission.online_bot !== null) return 'an online bot, without source';
  if (submission.trial === 'failed') return 'failed its trial';
  return { queued: 'waiting to be built', failed: 'did not build', good: 'works' }[submission.status];
}

export function hasSource({ builtin, online_bot }: Submission): boolean {
  return builtin === null && online_bot === null;
}

export async function zipOf(db: Database, submission: string): Promise<Uint8Array> {
  const source = await db.selectFrom('sources').select('bytes').where('submission', '=', submission).executeTakeFirst();
  return new Uint8Array(found(source, 'source for', submission).bytes);
}
