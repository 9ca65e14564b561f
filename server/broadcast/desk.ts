import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import { BLANK_DESK, type Desk, type DeskChanges, type DeskView } from '../../shared/broadcast/desk.ts';
import type { ContestTransaction } from '../contest/contest.ts';
import { describeSeries } from '../contest/reports/series.ts';
import { heldSeries } from '../contest/series/held.ts';
import { type Database, flag } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';

export interface DeskState {
  readonly desk: Desk;
  /** The id of the series on air. */
  readonly showing: string | null;
}

async function readDesk(db: Database, contest: string): Promise<DeskState> {
  const row = await db
    .selectFrom('broadcasts')
    .select(['desk', 'showing'])
    .where('contest', '=', contest)
    .executeTakeFirst();
  return row
    ? { desk: readColumn('broadcasts.desk', row.desk), showing: row.showing }
    : { desk: BLANK_DESK, showing: null };
}

export async function setDesk({ db, contest }: ContestTransaction, { skip, ...changes }: DeskChanges): Promise<void> {
  const known = await db
    .selectFrom('series')
    .select('id')
    .where('contest', '=', contest.id)
    .where('id', 'in', ['', ...(changes.queue ?? [])])
    .execute();
  const unknownId = changes.queue?.find((id) => !known.some((series) => series.id === id));
  if (unknownId !== undefined) throw new InputError(`this contest has no match ${quote(unknownId)}`);
  const desk = { ...(await readDesk(db, contest.id)).desk, ...(skip && { auto: false }), ...changes };
  const fields = { desk: JSON.stringify(desk), on_air: flag(desk.onAir), ...(skip && { showing: null }) };
  await db
    .insertInto('broadcasts')
    .values({ contest: contest.id, owner: '', lease_until: '', seq: 0, ...fields })
    .onConflict((conflict) => conflict.column('contest').doUpdateSet(fields))
    .execute();
}

export async function nextOnDesk(db: Database, contest: string, desk: Desk): Promise<string | undefined> {
  return desk.queue[0] ?? (desk.auto ? (await heldSeries(db, contest))[0]?.id : undefined);
}

/** Takes the next series off the desk and puts it on air. */
export async function startNextSeries(change: ContestTransaction): Promise<string | undefined> {
  const { db, contest } = change;
  const { desk } = await readDesk(db, contest.id);
  const showing = await nextOnDesk(db, contest.id, desk);
  const rest = JSON.stringify({ ...desk, queue: desk.queue.slice(1) });
  await db
    .updateTable('broadcasts')
    .set({ showing: showing ?? null, desk: rest })
    .where('contest', '=', contest.id)
    .execute();
  return showing;
}

export async function viewDesk(db: Database, contest: string, viewers: number): Promise<DeskView> {
  const { desk, showing } = await readDesk(db, contest);
  const held = (await heldSeries(db, contest)).filter(({ id }) => id !== showing);
  const ids = held.map(({ id }) => id);
  const recorded = await db
    .selectFrom('games')
    .select('series')
    .where('series', 'in', ['', ...ids])
    .where('shown', '=', 0)
    .execute();
  return {
    desk,
    viewers,
    showing: (await describeSeries(db, showing === null ? [] : [showing]))[0] ?? null,
    queue: await describeSeries(db, desk.queue),
    held: (await describeSeries(db, ids)).map((series, at) => ({
      ...series,
      recording: held[at].job !== null ? 'busy' : recorded.some((game) => game.series === series.id) ? 'ready' : 'none',
    })),
  };
}
