import { isOpenEnded, type Stage } from '../../../shared/contest/definition.ts';
import { readColumn } from '../../store/json-columns.ts';
import type { ContestTransaction, Row } from '../contest.ts';

/**
 * Two teams that may yet meet in a stage with rounds kept for the broadcast do not meet in public elsewhere, as
 * that would foretell the result. It is worked out from the public tables alone, so a refusal tells nothing.
 */
export interface Embargo {
  readonly stage: Stage;
  /** The stage waits for a void result in one that it draws on to be played again. */
  readonly suspended: boolean;
  readonly teams: ReadonlySet<string>;
}

export async function findEmbargoes(
  transaction: ContestTransaction,
  rows: ReadonlyMap<string, Row<'stages'>>,
): Promise<Embargo[]> {
  const embargoes: Embargo[] = [];
  for (const stage of transaction.contest.definition.stages) {
    const row = rows.get(stage.id);
    if (isOpenEnded(stage) || !row?.field || row.status === 'finished') continue;
    if (stage.broadcast || (await hasHeldSeries(transaction, stage)))
      embargoes.push({
        stage,
        suspended: row.status === 'waiting',
        teams: new Set(await teamsLeftIn(transaction, row)),
      });
  }
  return embargoes;
}

/** The embargo that keeps some two of these teams from meeting in an open stage, or else in a scrimmage. */
export function embargoOn(embargoes: readonly Embargo[], group: readonly string[], where?: Stage): Embargo | undefined {
  // A suspended stage may be waiting for this very match.
  const mayBeAwaited = where !== undefined && where.format !== 'ladder';
  return embargoes.find(
    ({ suspended, teams }) => !(suspended && mayBeAwaited) && group.filter((id) => teams.has(id)).length > 1,
  );
}

/** Text that changes whenever the embargoes do. */
export function digestOf(embargoes: readonly Embargo[]): string {
  return JSON.stringify(embargoes.map(({ suspended, teams }) => [suspended, ...teams]));
}

/** A series stays held when `broadcast` is taken out of its stage's definition. */
async function hasHeldSeries({ db, contest }: ContestTransaction, stage: Stage): Promise<boolean> {
  const held = await db
    .selectFrom('series')
    .select('stage')
    .distinct()
    .where((is) => is.and({ contest: contest.id, held: 1, status: 'pending' }))
    .execute();
  return held.some((series) => series.stage === stage.id);
}

async function teamsLeftIn({ db, contest }: ContestTransaction, { id, bracket }: Row<'stages'>): Promise<string[]> {
  if (bracket !== null) {
    return readColumn('stages.bracket', bracket)
      .filter(({ slots, winner }) => winner === undefined && !slots.includes('bye'))
      .flatMap(({ slots }) => slots.flatMap((slot) => (typeof slot === 'string' ? [] : slot.id)));
  }
  const table = db
    .selectFrom('standings')
    .select('team')
    .where((is) => is.and({ contest: contest.id, stage: id }));
  return (await table.orderBy('team').execute()).map(({ team }) => team);
}
