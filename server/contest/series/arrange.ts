import { isOpenEnded, type Stage } from '../../../shared/contest/definition.ts';
import type { Section, SeriesResult } from '../../../shared/formats/format.ts';
import type { SeriesShape } from '../../../shared/formats/series.ts';
import type { Options } from '../../../shared/game/options.ts';
import { Random } from '../../../shared/game/random.ts';
import { type Pair, SEATS, type Seat } from '../../../shared/game/seats.ts';
import { newId, seedOf } from '../../base/secret.ts';
import { flag, inBatches, timestamp } from '../../store/database.ts';
import type { Stored } from '../../store/json-columns.ts';
import type { ContestTransaction } from '../contest.ts';
import { mapPool } from '../maps.ts';
import { addJobs, PRIORITY, removeJobs } from '../queue/queue.ts';

/** A long series goes round its maps again. */
const MAPS_KEPT = 16;

/** All that settles a series' games. It is stored with the series, and no route tells it. */
export type SeriesTerms = Stored<'series.terms'>;

export interface NewSeries {
  readonly key: string;
  readonly round: number;
  readonly label: string;
  readonly challenge?: boolean;
  readonly section?: Section;
  readonly submissions: Pair<{ readonly id: string; readonly team: string }>;
  readonly shape: SeriesShape;
  readonly options?: Options;
  /** In place of the stage's maps. */
  readonly map?: string;
  /** If it must have a winner: the better seed. */
  readonly favourite?: Seat;
  readonly held?: boolean;
  /** How often it has been made void. Each attempt has its own seed, as a replay tells the seed of the last. */
  readonly attempt?: number;
  /** A result that needs no game. */
  readonly walkover?: SeriesResult;
}

/** Stores new series of a stage, or scrimmages, and queues those that are not held for the broadcast. Gives their ids. */
export async function arrange(
  transaction: ContestTransaction,
  stage: Stage | undefined,
  allSeries: readonly NewSeries[],
): Promise<string[]> {
  const { db, contest } = transaction;
  const pools = new Map<Options | undefined, string[]>();
  for (const { options } of allSeries)
    if (!pools.has(options)) pools.set(options, await mapPool(transaction, stage, options));
  const isFixed = stage !== undefined && !isOpenEnded(stage);

  const rows = allSeries.map((series) => {
    const { key, round, label, submissions, shape, options, favourite, walkover } = series;
    const seed = seedOf(contest.seed, `${stage?.id} ${key} ${series.attempt ?? 0}`);
    // All of a round, and everyone who faces the reference player, get the same maps.
    const mapSeed = seedOf(contest.seed, `maps ${stage?.id} ${isFixed || stage?.format === 'check' ? round : key}`);
    const pool = series.map === undefined ? (pools.get(options) ?? []) : [series.map];
    const terms: SeriesTerms = {
      rules: {
        shape,
        decisive: favourite !== undefined,
        favourite: favourite ?? 0,
        opener: new Random(seed).pick(SEATS),
      },
      maps: new Random(mapSeed).shuffled(pool).slice(0, Math.max(MAPS_KEPT, ...Object.values(shape))),
      options,
      seed: String(seed),
    };
    return {
      id: newId(),
      contest: contest.id,
      stage: stage?.id ?? '',
      key,
      round,
      label,
      challenge: flag(series.challenge),
      section: series.section ?? null,
      team0: submissions[0].team,
      team1: submissions[1].team,
      submission0: submissions[0].id,
      submission1: submissions[1].id,
      terms: JSON.stringify(terms),
      status: walkover ? ('done' as const) : ('pending' as const),
      result: walkover ? JSON.stringify(walkover) : null,
      held: flag(series.held && !walkover),
      revision: contest.revision,
      changed_at: timestamp(),
    };
  });
  for (const batch of inBatches(rows)) await db.insertInto('series').values(batch).execute();
  const priority = isFixed ? PRIORITY.round : PRIORITY.openEnded;
  await addJobs(
    db,
    rows
      .filter(({ status, held }) => status === 'pending' && !held)
      .map(({ id, round }) => ({ id, round, priority, kind: 'series', contest: contest.id })),
  );
  return rows.map(({ id }) => id);
}

/** Ends series one way or another, and takes them out of the queue. */
export async function closeSeries(
  { db, contest }: ContestTransaction,
  ids: readonly string[],
  ending: 'void' | 'replaced' | SeriesResult,
): Promise<void> {
  const fields =
    typeof ending === 'string' ? { status: ending } : { status: 'done' as const, result: JSON.stringify(ending) };
  for (const batch of inBatches(ids)) {
    await db
      .updateTable('series')
      .set({ ...fields, held: 0, revision: contest.revision, changed_at: timestamp() })
      .where('id', 'in', batch)
      .execute();
  }
  await removeJobs(db, ids);
}

/** A ladder's games are numbered as they are arranged. */
export async function nextLadderNumber({ db, contest }: ContestTransaction, stage: Stage): Promise<number> {
  const last = await db
    .selectFrom('series')
    .select('round')
    .where('contest', '=', contest.id)
    .where('stage', '=', stage.id)
    .orderBy('round', 'desc')
    .limit(1)
    .executeTakeFirst();
  return (last?.round ?? 0) + 1;
}
