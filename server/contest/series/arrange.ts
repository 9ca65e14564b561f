import { isOpenEnded, type Stage } from '../../../shared/contest/definition.ts';
import { numbered, type Section, type SeriesResult } from '../../../shared/formats/format.ts';
import type { SeriesShape } from '../../../shared/formats/series.ts';
import type { Options } from '../../../shared/game/options.ts';
import { Random } from '../../../shared/game/random.ts';
import { newId, seedOf } from '../../base/secret.ts';
import { flag, inBatches, timestamp } from '../../store/database.ts';
import type { Stored } from '../../store/json-columns.ts';
import type { ContestTransaction } from '../contest.ts';
import { mapPool } from '../maps.ts';
import { addJobs, PRIORITY, removeJobs } from '../queue/queue.ts';
import { soloSeeds } from './solo-seeds.ts';

/** A long series goes round its maps again. */
const MAPS_KEPT = 16;
/** A level series that must have a winner gets up to this many tie-break games, unless its stage says otherwise. */
const EXTRA_GAMES = 2;

/** All that settles a series' games. It is stored with the series, and no route tells it. */
export type SeriesTerms = Stored<'series.terms'>;

export interface NewSeries {
  readonly key: string;
  readonly round: number;
  readonly label: string;
  readonly challenge?: boolean;
  readonly section?: Section;
  readonly submissions: readonly { readonly id: string; readonly team: string }[];
  /** Whether the format has chosen the first game's seats. Otherwise they are drawn by lot. */
  readonly seated?: boolean;
  readonly shape: SeriesShape;
  readonly options?: Options;
  /** In place of the stage's maps. */
  readonly map?: string;
  /** If it must have a winner: the better seed. */
  readonly favourite?: number;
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
  const soloSeed = stage?.seats === 1 && allSeries.length > 0 ? await soloSeeds(transaction, stage) : undefined;

  const rows = allSeries.map((series) => {
    const { key, round, label, submissions, shape, options, favourite, walkover } = series;
    const seed = soloSeed?.(round) ?? seedOf(contest.seed, `${stage?.id} ${key} ${series.attempt ?? 0}`);
    // All of a round, and everyone who faces the reference player, get the same maps.
    const sharesMaps = isFixed || soloSeed || stage?.format === 'check';
    const mapSeed = seedOf(contest.seed, `maps ${stage?.id} ${sharesMaps ? round : key}`);
    const pool = series.map === undefined ? (pools.get(options) ?? []) : [series.map];
    const terms: SeriesTerms = {
      rules: {
        shape,
        sides: submissions.length,
        decisive: favourite !== undefined,
        favourite: favourite ?? 0,
        ...(favourite !== undefined && { extraGames: stage?.extraGames ?? EXTRA_GAMES, scoreDecides: true }),
        opener: series.seated ? 0 : new Random(seed).pick(numbered(submissions.length)),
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
      terms: JSON.stringify(terms),
      status: walkover ? ('done' as const) : ('pending' as const),
      result: walkover ? JSON.stringify(walkover) : null,
      held: flag(series.held && !walkover),
      revision: contest.revision,
      changed_at: timestamp(),
    };
  });
  for (const batch of inBatches(rows)) await db.insertInto('series').values(batch).execute();
  const sides = rows.flatMap(({ id: series, revision }, at) =>
    allSeries[at].submissions.map(({ id, team }, side) => ({ series, side, team, submission: id, revision })),
  );
  for (const batch of inBatches(sides)) await db.insertInto('sides').values(batch).execute();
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
    await db.updateTable('sides').set({ revision: contest.revision }).where('series', 'in', batch).execute();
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
