import { isOpenEnded, type Stage } from '../../shared/contest/definition.ts';
import { Refusal } from '../base/refusal.ts';
import { newId } from '../base/secret.ts';
import { timestamp } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';
import { type ContestTransaction, findStage, type Row } from './contest.ts';
import { mapPool } from './maps.ts';
import { addJobs, PRIORITY } from './queue/queue.ts';
import { arrange, closeSeries, nextLadderNumber } from './series/arrange.ts';
import { revealGames, type Series } from './series/games.ts';
import { Restrictions } from './series/restrictions.ts';
import { giveUpSeedIfFailing } from './series/solo-seeds.ts';
import { findTeam, withTags } from './teams.ts';

/** What an organiser can do to stages and series. The coordinator sees to whatever follows. */

export type StageAction = 'start' | 'advance' | 'close';

export async function applyStageAction(
  { db, contest }: ContestTransaction,
  stage: Stage,
  action: StageAction,
): Promise<void> {
  const key = { contest: contest.id, id: stage.id };
  const row = await db
    .selectFrom('stages')
    .selectAll()
    .where((is) => is.and(key))
    .executeTakeFirstOrThrow();
  await db
    .updateTable('stages')
    .set(fieldsAfter(row, stage, action))
    .where((is) => is.and(key))
    .execute();
}

function fieldsAfter(row: Row<'stages'>, stage: Stage, action: StageAction): Partial<Row<'stages'>> {
  const { nextRound } = readColumn('stages.progress', row.progress);
  if (action === 'start' && row.status === 'waiting') return { ordered: 1 };
  if (action === 'advance' && nextRound !== undefined) return { released: nextRound, ordered: 1 };
  if (action === 'close' && isOpenEnded(stage) && row.status === 'running')
    return { cutoff: row.cutoff ?? timestamp() };
  const why = { start: 'has already begun', advance: 'has no round waiting', close: 'is not open' }[action];
  throw new Refusal(409, `${stage.title} ${why}`);
}

/** A draw asks for its pairing again by itself. A ladder's game, or a scrimmage, is arranged again here, if its teams may meet. */
export async function voidSeries(transaction: ContestTransaction, series: Series): Promise<void> {
  if (series.status !== 'done' && series.status !== 'pending')
    throw new Refusal(409, 'that match already does not count');
  const stage = series.stage === '' ? undefined : findStage(transaction.contest, series.stage);
  const sameSeed = stage?.seats === 1 ? await giveUpSeedIfFailing(transaction, series) : [];
  await closeSeries(transaction, [series.id, ...sameSeed], 'void');
  if (stage && stage.format !== 'ladder') return;
  const teams = await Promise.all(series.sides.map(({ team }) => findTeam(transaction.db, team)));
  if ((await Restrictions.of(transaction)).objection(teams.map(withTags), stage) !== undefined) return;
  const { maps, options } = series.terms;
  const pool = await mapPool(transaction, stage, options);
  const keepsMap = series.challenge === 1 && maps.length === 1 && pool.includes(maps[0]);
  await arrange(transaction, stage, [
    {
      key: `again ${newId()}`,
      round: stage ? await nextLadderNumber(transaction, stage) : 1,
      label: series.label,
      challenge: series.challenge === 1,
      submissions: series.sides.map(({ submission, team }) => ({ id: submission, team })),
      shape: series.terms.rules.shape,
      options,
      map: keepsMap ? maps[0] : undefined,
    },
  ]);
}

/** Has a held series played in secret, for a premiere. */
export async function recordInAdvance({ db, contest }: ContestTransaction, { id, round, held }: Series): Promise<void> {
  if (!held) throw new Refusal(409, 'that match is not held for the broadcast');
  const broadcast = await db
    .selectFrom('broadcasts')
    .select('showing')
    .where('contest', '=', contest.id)
    .where('on_air', '=', 1)
    .executeTakeFirst();
  if (broadcast?.showing === id) throw new Refusal(409, 'that match is on air');
  await addJobs(db, [{ id, round, kind: 'series', contest: contest.id, priority: PRIORITY.round }]);
}

/** Lets a held series be played, and known, like any other. */
export async function releaseSeries(transaction: ContestTransaction, series: Series): Promise<void> {
  await recordInAdvance(transaction, series);
  await transaction.db.updateTable('series').set({ held: 0 }).where('id', '=', series.id).execute();
  await revealGames(transaction, series.id, series.games.length);
}
