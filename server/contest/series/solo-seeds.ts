import type { Stage } from '../../../shared/contest/definition.ts';
import { seedOf } from '../../base/secret.ts';
import { readColumn, type Stored } from '../../store/json-columns.ts';
import type { ContestTransaction, Row } from '../contest.ts';

/**
 * Teams that play alone are compared by their scores, so all of a round have the same seed, even after a void. If a
 * series cannot be played on that seed, the whole round must move to another.
 */

/** The seed of each round of a stage. */
export async function soloSeeds({ db, contest }: ContestTransaction, stage: Stage): Promise<(round: number) => bigint> {
  const voided = await db
    .selectFrom('series')
    .select('terms')
    .where((is) => is.and({ contest: contest.id, stage: stage.id, status: 'void' }))
    .execute();
  const all = voided.map(({ terms }) => readColumn('series.terms', terms));
  const givenUp = new Set(all.filter(({ unplayable }) => unplayable).map(({ seed }) => seed));
  return (round) => {
    let seed = seedOf(contest.seed, `${stage.id} alone ${round}`);
    while (givenUp.has(String(seed))) seed = seedOf(contest.seed, `instead of ${seed}`);
    return seed;
  };
}

/** For a series that is about to be made void. Gives the others that must be made void with it. */
export async function giveUpSeedIfFailing(
  { db, contest }: ContestTransaction,
  { id, stage, round, terms }: Pick<Row<'series'>, 'id' | 'stage' | 'round'> & { terms: Stored<'series.terms'> },
): Promise<string[]> {
  const job = await db.selectFrom('jobs').select('failures').where('id', '=', id).executeTakeFirst();
  if (!job?.failures) return [];
  await db
    .updateTable('series')
    .set({ terms: JSON.stringify({ ...terms, unplayable: true }) })
    .where('id', '=', id)
    .execute();
  const others = await db
    .selectFrom('series')
    .select('id')
    .where((is) => is.and({ contest: contest.id, stage, round }))
    .where('status', 'in', ['pending', 'done'])
    .where('id', '!=', id)
    .execute();
  return others.map((other) => other.id);
}
