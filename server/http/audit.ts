import type { Request } from 'express';
import { plural, shorten } from '../../shared/base/text.ts';
import { readAccounts } from '../store/accounts/directory.ts';
import type { Details } from '../store/audit.ts';
import type { Database } from '../store/database.ts';

/** Only these fields of a query or a body reach the audit log, so a route that takes a secret cannot put it there. */
const RECORDED_FIELDS = [
  'id',
  'name',
  'contest',
  'status',
  'tags',
  'prizes',
  'paused',
  'onAir',
  'banned',
  'organiser',
  'keepDays',
];
const MOST_LENGTH = 120;

/** What a request is about. People and teams are named, as their ids say nothing once they are deleted. */
export async function detailsOf(db: Database, { params, query, body }: Request): Promise<Details> {
  const given: Record<string, unknown> = { ...query, ...Object(body) };
  const details: Record<string, unknown> = { ...params };
  for (const field of RECORDED_FIELDS) if (isPlain(given[field])) details[field] = given[field];
  Object.assign(details, params);
  if (params.team) {
    const teams = db.selectFrom('teams').select(['name', 'contest']);
    const team = await teams.where('id', '=', String(params.team)).executeTakeFirst();
    if (team) Object.assign(details, { contest: team.contest, team: team.name });
  }
  if (params.person) details.person = (await readAccounts(db, String(params.person)))[0]?.name;
  const texts = Object.entries(details).map(([name, value]) => [name, shorten(String(value), MOST_LENGTH)]);
  if (Array.isArray(given.people)) texts.push(['people', await namesOf(db, new Set(given.people))]);
  return Object.fromEntries(texts);
}

function isPlain(value: unknown): boolean {
  const isScalar = (item: unknown): boolean => item !== undefined && !(item instanceof Object);
  return Array.isArray(value) ? value.every(isScalar) : isScalar(value);
}

/** A link opens an account that is in use, so each of those is named. A class of newcomers is only counted. */
async function namesOf(db: Database, ids: ReadonlySet<unknown>): Promise<string> {
  const accounts = (await readAccounts(db)).filter(({ id }) => ids.has(id));
  const names = accounts.filter(({ password, oidc }) => password || oidc || ids.size === 1).map(({ name }) => name);
  const others = accounts.length - names.length;
  return [...names, ...(others > 0 ? [plural(others, 'newcomer')] : [])].join(', ');
}
