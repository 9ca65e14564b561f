import { isOpenEnded, type Stage } from '../../shared/contest/definition.ts';
import type { StageProgress } from '../../shared/contest/views.ts';
import { Refusal } from '../base/refusal.ts';
import { newId } from '../base/secret.ts';
import { timestamp } from '../store/database.ts';
import { arrange, closeSeries, nextLadderNumber } from './arrange.ts';
import { type Change, findStage, type Row } from './contest.ts';
import { revealGames, type Series } from './games.ts';
import { withTags } from './ledger.ts';
import { mapPool } from './maps.ts';
import { addJobs, PRIORITY } from './queue/queue.ts';
import { Restrictions } from './restrictions.ts';
import { CHALLENGE } from './scrimmages.ts';
import { findTeam } from './teams.ts';

/** What an organiser can do to stages and series. The director sees to whatever follows. */

export type StageAction = 'start' | 'advance' | 'close';

export async function steerStage({ db, contest }: Change, stage: Stage, action: StageAction): Promise<void> {
  const key = { contest: contest.id, id: stage.id };
  const row = await db
    .selectFrom('stages')
    .selectAll()
    .where((is) => is.and(key))
    .executeTakeFirstOrThrow();
  await db
    .updateTable('stages')
    .set(steered(row, stage, action))
    .where((is) => is.and(key))
    .execute();
}

function steered(row: Row<'stages'>, stage: Stage, action: StageAction): Partial<Row<'stages'>> {
  const { nextRound }: StageProgress = JSON.parse(row.progress);
  if (action === 'start' && row.status === 'waiting') return { ordered: 1 };
  if (action === 'advance' && nextRound !== undefined) return { released: nextRound };
  if (action === 'close' && isOpenEnded(stage) && row.status === 'running')
    return { cutoff: row.cutoff ?? timestamp() };
  const why = { start: 'has already begun', advance: 'has no round waiting', close: 'is not open' }[action];
  throw new Refusal(409, `${stage.title} ${why}`);
}

/** A draw asks for its pairing again by itself. A ladder's game, or a scrimmage, is arranged again here, if its teams may meet. */
export async function voidSeries(change: Change, series: Series): Promise<void> {
  if (series.status !== 'done' && series.status !== 'pending')
    throw new Refusal(409, 'that match already does not count');
  await closeSeries(change, [series.id], 'void');
  const stage = series.stage === '' ? undefined : findStage(change.contest, series.stage);
  if (stage && stage.format !== 'ladder') return;
  const pair = [await findTeam(change.db, series.team0), await findTeam(change.db, series.team1)].map(withTags);
  if ((await Restrictions.of(change)).objection(pair, stage) !== undefined) return;
  const { maps, options } = series.terms;
  const pool = await mapPool(change, stage, options);
  const keepsMap = series.label === CHALLENGE && maps.length === 1 && pool.includes(maps[0]);
  await arrange(change, stage, [
    {
      key: `again ${newId()}`,
      round: stage ? await nextLadderNumber(change, stage) : 1,
      label: series.label,
      submissions: [
        { id: series.submission0, team: series.team0 },
        { id: series.submission1, team: series.team1 },
      ],
      shape: series.terms.rules.shape,
      options,
      map: keepsMap ? maps[0] : undefined,
    },
  ]);
}

/** Has a held series played in secret, for a premiere. */
export async function recordInAdvance({ db, contest }: Change, { id, round, held }: Series): Promise<void> {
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
export async function releaseSeries(change: Change, series: Series): Promise<void> {
  await recordInAdvance(change, series);
  await change.db.updateTable('series').set({ held: 0 }).where('id', '=', series.id).execute();
  await revealGames(change, series.id, series.games.length);
}
