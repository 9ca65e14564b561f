import { z } from 'zod';
import type { AuditEntry } from '../../shared/api/people.ts';
import { InputError } from '../../shared/base/errors.ts';
import type { SourceReadings } from '../../shared/contest/marking.ts';
import { PAGE_ROWS, type Person, type TeamName } from '../../shared/contest/views.ts';
import { writeCsv } from '../base/csv.ts';
import { newId } from '../base/secret.ts';
import { fold } from './accounts/names.ts';
import { type Database, flag, timestamp } from './database.ts';
import type { Tables } from './tables.ts';

/** The log of what organisers do. Nothing removes an action from it. */

type Actor = Pick<Person, 'id' | 'name'>;

/** Short facts for a reader, such as a contest's id and a team's name. Never a secret. */
export type Details = Readonly<Record<string, string>>;

const READ_SOURCES = 'Read sources';

const storedDetails = z.record(z.string(), z.string());

export async function recordAction(db: Database, actor: Actor, action: string, details: Details = {}): Promise<void> {
  await addEntry(db, actor, action, details, true);
}

/** Call it before the sources are sent. Without a team, they are every team's. */
export function recordSourceReading(db: Database, reader: Actor, contest: string, team?: TeamName): Promise<void> {
  const whose: Details = team ? { team: team.name, id: team.id } : { team: 'all teams' };
  return recordAction(db, reader, READ_SOURCES, { contest, ...whose });
}

/** The readings of a contest's sources, or those that took in one team's. An earlier contest may have had its address. */
export async function sourceReadings(
  db: Database,
  contest: { id: string; created_at: string },
  team?: string,
): Promise<SourceReadings> {
  const rows = await db
    .selectFrom('audit')
    .selectAll()
    .where('at', '>=', contest.created_at)
    .where('action', '=', READ_SOURCES)
    .orderBy('at', 'desc')
    .execute();
  return rows
    .map(entryOf)
    .filter(({ details }) => details.contest === contest.id && (!team || !details.id || details.id === team))
    .map(({ at, actor, details }) => ({ at, reader: actor, team: details.id ? details.team : null }));
}

/** The entry is written first, so that no crash leaves an action unrecorded. A refusal changed nothing, and leaves none. */
export async function recording<T>(
  db: Database,
  actor: Actor,
  action: string,
  details: Details,
  act: () => Promise<T>,
): Promise<T> {
  const id = await addEntry(db, actor, action, details, false);
  const result = await act().catch(async (error: unknown) => {
    if (error instanceof InputError) await db.deleteFrom('audit').where('id', '=', id).execute();
    throw error;
  });
  await db.updateTable('audit').set({ finished: 1 }).where('id', '=', id).execute();
  return result;
}

export async function readAudit(
  db: Database,
  { search, page }: { search: string; page: number },
): Promise<{ rows: AuditEntry[]; more: boolean }> {
  const wanted = fold(search.trim());
  const rows = await db
    .selectFrom('audit')
    .selectAll()
    // Unlike `like`, this gives no character a special meaning.
    .$if(wanted !== '', (all) =>
      all.where((is) => is(is.fn<string>('replace', ['folded', is.val(wanted), is.val('')]), '!=', is.ref('folded'))),
    )
    .orderBy('at', 'desc')
    .orderBy('id')
    .limit(PAGE_ROWS + 1)
    .offset(page * PAGE_ROWS)
    .execute();
  return { rows: rows.slice(0, PAGE_ROWS).map(entryOf), more: rows.length > PAGE_ROWS };
}

export async function exportAudit(db: Database): Promise<string> {
  const rows = await db.selectFrom('audit').selectAll().orderBy('at').execute();
  const lines = rows
    .map(entryOf)
    .map(({ at, actor, action, details, finished }) => [at, actor, action, inWords(details), finished ? 'yes' : 'no']);
  return writeCsv([['Time', 'Organiser', 'Action', 'Details', 'Finished'], ...lines]);
}

export async function actionsOf(db: Database, person: string): Promise<AuditEntry[]> {
  return (await db.selectFrom('audit').selectAll().where('person', '=', person).orderBy('at').execute()).map(entryOf);
}

async function addEntry(
  db: Database,
  { id: person, name: actor }: Actor,
  action: string,
  details: Details,
  finished: boolean,
): Promise<string> {
  const id = newId();
  const folded = fold(`${actor} ${action} ${inWords(details)}`).replaceAll('\0', '');
  const entry = { id, at: timestamp(), person, actor, action, folded, finished: flag(finished) };
  await db
    .insertInto('audit')
    .values({ ...entry, details: JSON.stringify(details) })
    .execute();
  return id;
}

function entryOf({ id, at, actor, action, details, finished }: Tables['audit']): AuditEntry {
  return { id, at, actor, action, details: storedDetails.parse(JSON.parse(details)), finished: finished === 1 };
}

function inWords(details: Details): string {
  return Object.entries(details)
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');
}
