import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import { imagesOf } from '../../shared/broadcast/brand.ts';
import { BLANK_DESK, type Desk, type DeskChanges, type DeskView } from '../../shared/broadcast/desk.ts';
import type { Overlay, Slide } from '../../shared/broadcast/overlay.ts';
import { ALL_ROUNDS, isOpenEnded, type Stage } from '../../shared/contest/definition.ts';
import { Refusal } from '../base/refusal.ts';
import type { ContestTransaction } from '../contest/contest.ts';
import { recordInAdvance } from '../contest/organiser-actions.ts';
import { describeSeries } from '../contest/reports/series.ts';
import { loadSeries } from '../contest/series/games.ts';
import { heldSeries } from '../contest/series/held.ts';
import { redefine } from '../contest/setup.ts';
import { type Database, flag } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';
import { checkImages } from './images.ts';
import { waitsOf } from './waits.ts';

export interface DeskState {
  readonly desk: Desk;
  /** The id of the series on air. */
  readonly showing: string | null;
}

export async function readDesk(db: Database, contest: string): Promise<DeskState> {
  const row = await db
    .selectFrom('broadcasts')
    .select(['desk', 'showing'])
    .where('contest', '=', contest)
    .executeTakeFirst();
  return row
    ? { desk: readColumn('broadcasts.desk', row.desk), showing: row.showing }
    : { desk: BLANK_DESK, showing: null };
}

export async function setDesk(
  transaction: ContestTransaction,
  { skip, exhibition, ...changes }: DeskChanges,
): Promise<void> {
  const { db, contest } = transaction;
  const known = await db
    .selectFrom('series')
    .select('id')
    .where('contest', '=', contest.id)
    .where('id', 'in', ['', ...(changes.queue ?? [])])
    .execute();
  const unknownId = changes.queue?.find((id) => !known.some((series) => series.id === id));
  if (unknownId !== undefined) throw new InputError(`this contest has no match ${quote(unknownId)}`);
  if (changes.brand) await checkImages(db, contest.id, imagesOf(changes.brand));
  const before = await readDesk(db, contest.id);
  if (exhibition && contest.champion === null) throw new Refusal(409, 'there is no champion to play yet');
  if (exhibition && before.desk.exhibition) throw new Refusal(409, 'a guest is already playing the champion');
  const desk: Desk = {
    ...before.desk,
    ...(skip && { auto: false }),
    ...changes,
    ...((exhibition !== undefined || changes.onAir === false) && { exhibition: exhibition ?? undefined }),
    ...rehearsalChanges(before, changes),
  };
  await storeDesk(transaction, desk, skip);
}

/** A rehearsal begins and ends off air, so that the real show never follows it by accident. */
function rehearsalChanges({ desk, showing }: DeskState, { rehearsal, onAir }: DeskChanges): Partial<Desk> {
  if (desk.rehearsal) return rehearsal === false || onAir === false ? { rehearsal: false, onAir: false } : {};
  if (!rehearsal) return {};
  if (desk.onAir) throw new Refusal(409, 'go off air before a rehearsal');
  if (showing !== null) throw new Refusal(409, 'a match has been shown in part: finish or skip it before a rehearsal');
  return { onAir: true };
}

/** Tells the desk where the guest plays, or that their game is over. */
export async function setExhibitionLink(transaction: ContestTransaction, link: string | undefined): Promise<void> {
  const { desk } = await readDesk(transaction.db, transaction.contest.id);
  const exhibition = desk.exhibition && link !== undefined ? { ...desk.exhibition, link } : undefined;
  await storeDesk(transaction, { ...desk, exhibition });
}

/** It applies to the rounds that have not been drawn, or that wait to be started. */
export async function keepEveryRound(transaction: ContestTransaction, kept: Stage): Promise<void> {
  if (isOpenEnded(kept)) throw new Refusal(409, `${kept.title} has no rounds to keep`);
  const { definition } = transaction.contest;
  const stages = definition.stages.map((stage) => (stage.id === kept.id ? { ...stage, broadcast: ALL_ROUNDS } : stage));
  await redefine(transaction, { ...definition, stages });
}

async function storeDesk({ db, contest }: ContestTransaction, desk: Desk, skip = false): Promise<void> {
  const fields = { desk: JSON.stringify(desk), on_air: flag(desk.onAir), ...(skip && { showing: null }) };
  await db
    .insertInto('broadcasts')
    .values({ contest: contest.id, owner: '', lease_until: '', seq: 0, ...fields })
    .onConflict((conflict) => conflict.column('contest').doUpdateSet(fields))
    .execute();
}

/** The part of the overlay that comes straight from the desk. */
export function deskOverlay(
  contest: string,
  { caption, paused, brand, rehearsal }: Desk,
): Pick<Overlay, 'caption' | 'paused' | 'brand' | 'rehearsal'> {
  return { caption, paused, brand: brand && { ...brand, contest }, rehearsal: rehearsal || undefined };
}

export function countdownOf({ startsAt }: Desk): Slide | undefined {
  const waitMs = startsAt === null ? 0 : Date.parse(startsAt) - Date.now();
  return waitMs > 0 ? { kind: 'countdown', seconds: Math.ceil(waitMs / 1000) } : undefined;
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

/** Has the series after the one on air played in secret meanwhile, so that it need not wait for the delay. */
export async function recordNextSeries(change: ContestTransaction): Promise<void> {
  const { db, contest } = change;
  const { desk, showing } = await readDesk(db, contest.id);
  const others = (await heldSeries(db, contest.id)).filter(({ id }) => id !== showing);
  const next = desk.queue.length > 0 ? others.find(({ id }) => id === desk.queue[0]) : desk.auto && others[0];
  const series = next && next.job === null && (await loadSeries(db, next.id));
  if (series && series.games.length === 0) await recordInAdvance(change, series);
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
  const schedule: Omit<DeskView, 'viewers' | 'waits'> = {
    desk,
    showing: (await describeSeries(db, showing === null ? [] : [showing]))[0] ?? null,
    queue: await describeSeries(db, desk.queue),
    held: (await describeSeries(db, ids)).map((series, at) => ({
      ...series,
      recording: held[at].job !== null ? 'busy' : recorded.some((game) => game.series === series.id) ? 'ready' : 'none',
    })),
  };
  return { ...schedule, viewers, waits: await waitsOf(db, contest, schedule) };
}
