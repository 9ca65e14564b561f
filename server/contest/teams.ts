import { plural, quote } from '../../shared/base/text.ts';
import type { HouseRole, Person, TeamStatus } from '../../shared/contest/views.ts';
import { Refusal } from '../base/refusal.ts';
import { newId, Secret } from '../base/secret.ts';
import { fold } from '../store/accounts/names.ts';
import type { Database } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';
import { type ContestTransaction, found, type Row } from './contest.ts';
import { whyNoRegistration } from './deadlines.ts';

export type Team = Pick<Row<'teams'>, 'id' | 'number' | 'name' | 'status' | 'house'> & {
  readonly tags: readonly string[];
};

export function withTags<T extends { tags: string }>(team: T): Omit<T, 'tags'> & Pick<Team, 'tags'> {
  return { ...team, tags: readColumn('teams.tags', team.tags) };
}

export function isOut({ status }: Pick<Team, 'status'>): boolean {
  return status === 'withdrawn' || status === 'disqualified';
}

/** Whether it is the reference player or a house bot, which have no members. */
export function isOrganisers({ status, house }: Pick<Team, 'status' | 'house'>): boolean {
  return status === 'house' || house !== null;
}

export function houseRole(prizes: boolean): HouseRole {
  return prizes ? 'contender' : 'milestone';
}

export async function findTeam(db: Database, id: string): Promise<Row<'teams'>> {
  return found(await db.selectFrom('teams').selectAll().where('id', '=', id).executeTakeFirst(), 'team', id);
}

export function teamOf(db: Database, contest: string, person: Person | undefined): Promise<Row<'teams'> | undefined> {
  return db
    .selectFrom('members')
    .innerJoin('teams', 'teams.id', 'members.team')
    .selectAll('teams')
    .where('members.contest', '=', contest)
    .where('person', '=', person?.id ?? '')
    .executeTakeFirst();
}

export async function requireTeam(db: Database, contest: string, person: Person): Promise<Row<'teams'>> {
  const team = await teamOf(db, contest, person);
  if (!team)
    throw new Refusal(403, "you have no team in this contest: make one on the contest's page, or accept an invitation");
  return team;
}

/** Organisers count as members of their own bots' teams, and of no other. */
export async function isMember(db: Database, team: Row<'teams'>, person: Person | undefined): Promise<boolean> {
  if (isOrganisers(team)) return person?.organiser === true;
  return (await teamOf(db, team.contest, person))?.id === team.id;
}

export async function addTeam(
  transaction: ContestTransaction,
  name: string,
  status: TeamStatus = 'active',
  house: HouseRole | null = null,
): Promise<Row<'teams'>> {
  const { db, contest } = transaction;
  await checkNameIsFree(transaction, name);
  const { last } = await db
    .selectFrom('teams')
    .select(({ fn }) => fn.max<number | null>('number').as('last'))
    .where('contest', '=', contest.id)
    .executeTakeFirstOrThrow();
  const team = {
    id: newId(),
    contest: contest.id,
    number: (last ?? 0) + 1,
    name,
    folded: fold(name),
    status,
    house,
    tags: '[]',
    invitation: new Secret().text,
    submission: null,
  };
  await db.insertInto('teams').values(team).execute();
  return team;
}

export async function addMember(
  { db, contest }: ContestTransaction,
  team: Row<'teams'>,
  person: Person,
): Promise<void> {
  const present = await teamOf(db, contest.id, person);
  if (present?.id === team.id) return;
  if (present) throw new Refusal(409, `you are in ${quote(present.name)}, and a person has one team in a contest`);
  const closed = await whyNoRegistration(db, contest);
  if (closed) throw new Refusal(403, closed);
  const { teamSize } = contest.definition;
  if ((await db.selectFrom('members').select('person').where('team', '=', team.id).execute()).length >= teamSize)
    throw new Refusal(409, `that team is full: a team has at most ${plural(teamSize, 'member')}`);
  await db.insertInto('members').values({ contest: contest.id, person: person.id, team: team.id }).execute();
}

/** A team withdraws when its last member leaves, unless the contest is over. Its invitation lapses, so that whoever left cannot return unasked. */
export async function leaveTeam({ db, contest }: ContestTransaction, person: Person): Promise<void> {
  const team = await requireTeam(db, contest.id, person);
  if (team.status === 'disqualified') throw new Refusal(403, 'a disqualified team cannot be left for another');
  await db.deleteFrom('members').where('contest', '=', contest.id).where('person', '=', person.id).execute();
  const stays = await db.selectFrom('members').select('person').where('team', '=', team.id).executeTakeFirst();
  const status = stays || contest.champion !== null ? team.status : 'withdrawn';
  await db.updateTable('teams').set({ status, invitation: new Secret().text }).where('id', '=', team.id).execute();
}

export interface TeamChanges {
  readonly name?: string;
  readonly tags?: readonly string[];
  readonly status?: Exclude<TeamStatus, 'house'>;
  readonly prizes?: boolean;
}

export async function amendTeam(
  transaction: ContestTransaction,
  team: Row<'teams'>,
  { name = team.name, tags, status, prizes }: TeamChanges,
): Promise<void> {
  if (team.status === 'house' && status) throw new Refusal(409, 'the reference player cannot leave the contest');
  if (prizes !== undefined && team.house === null)
    throw new Refusal(409, 'only a house bot can be kept out of the prizes');
  if (fold(name) !== team.folded) await checkNameIsFree(transaction, name);
  const house = prizes === undefined ? team.house : houseRole(prizes);
  const fields = { name, folded: fold(name), status, house, tags: tags && JSON.stringify([...new Set(tags)]) };
  await transaction.db.updateTable('teams').set(fields).where('id', '=', team.id).execute();
}

async function checkNameIsFree({ db, contest }: ContestTransaction, name: string): Promise<void> {
  const same = db.selectFrom('teams').select('id').where('contest', '=', contest.id).where('folded', '=', fold(name));
  if (await same.executeTakeFirst()) throw new Refusal(409, `there is already a team called ${quote(name)}`);
}
