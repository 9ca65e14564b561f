import { type AccountSummary, type ImportedRow, MOST_NAME_LENGTH, personName } from '../../../shared/api/people.ts';
import { teamLabel } from '../../../shared/api/routes/fields.ts';
import { plural, quote, shorten } from '../../../shared/base/text.ts';
import { fold, freeName } from '../../store/accounts/names.ts';
import { isOrganisers, isOut, type Team } from '../teams.ts';
import type { ListedPerson } from './class-list.ts';

/** A contest's teams before the import, each with its members' ids. */
export interface Roster {
  readonly teams: readonly (Pick<Team, 'name' | 'status' | 'house'> & { readonly members: readonly string[] })[];
  readonly teamSize: number;
  readonly solo: boolean;
}

const MAIL_ADDRESS = /^[^\s\p{C}@,;<>]{1,64}@[^\s\p{C}@,;<>]{1,255}$/u;

/** Says what each row will do. The preview shows this, and the import carries it out. */
export function planImport(
  list: readonly ListedPerson[],
  accounts: readonly AccountSummary[],
  roster?: Roster,
): ImportedRow[] {
  const place = roster && teamPlanner(roster);
  const identify = accountPlanner(accounts);
  return list.map((listed) => {
    const row = identify(listed);
    return place && ['create', 'existing'].includes(row.outcome) ? place(row, listed.team) : row;
  });
}

interface Known {
  readonly name: string;
  readonly account?: AccountSummary;
  email: string | null;
  /** The line of the list that they are on. */
  line?: number;
}

/** A mail address says who someone is. Without one to tell them apart, two people of one name are the same. */
function accountPlanner(accounts: readonly AccountSummary[]): (listed: ListedPerson) => ImportedRow {
  const known = accounts.map((account): Known => ({ name: account.name, email: account.email, account }));
  const byName = new Map(known.map((person) => [fold(person.name), person]));
  const byEmail = new Map(known.map((person) => [person.email, person]));

  return (listed) => {
    const { line } = listed;
    const [name, email] = [listed.name.normalize(), listed.email.toLowerCase() || null];
    const row = { line, name: shorten(name, 100), email, team: null, person: null, needsLink: false };
    const problem = listed.problem ?? problemWith(name, email);
    if (problem) return { ...row, outcome: 'refused', notes: [problem] };

    const namesake = byName.get(fold(freeName(name, new Set())));
    const same = (email && byEmail.get(email)) || (email && namesake?.email ? undefined : namesake);
    if (same?.line !== undefined)
      return { ...row, outcome: 'duplicate', notes: [`the same person as on line ${same.line}`] };
    if (same?.account?.banned) return { ...row, outcome: 'refused', notes: [`${quote(same.name)} is banned`] };
    // The address would let whoever holds it sign in as that organiser.
    if (same?.account?.organiser && email !== null && email !== same.email)
      return { ...row, outcome: 'refused', notes: ["that is an organiser's name: change it in the list"] };

    const person = same ?? { name: freeName(name, byName), email };
    const notes = notesOn(person, name, email);
    Object.assign(person, { line, email: person.email ?? email });
    byName.set(fold(person.name), person);
    byEmail.set(person.email, person);
    const { account } = person;
    return {
      ...row,
      name: person.name,
      email: person.email,
      outcome: account ? 'existing' : 'create',
      notes,
      person: account?.id ?? null,
      needsLink: !account?.password && !account?.oidc,
    };
  };
}

function problemWith(name: string, email: string | null): string | undefined {
  if (!/[\p{L}\p{N}]/u.test(name)) return 'it has no name';
  if (!personName.safeParse(freeName(name, new Set())).success) return 'the name has a control character';
  if (name.includes('\ufffd')) return 'a letter of the name was lost when the file was saved: save it as CSV UTF-8';
  if (email !== null && !MAIL_ADDRESS.test(email)) return `${quote(email)} is not a mail address`;
  return undefined;
}

function notesOn(person: Known, name: string, email: string | null): string[] {
  if (person.account && email !== person.email && email !== null)
    return ['the account of this name is given the mail address: check that it is the same person'];
  if (fold(person.name) === fold(name)) return [];
  if (person.account) return [`listed as ${quote(name)}, and known by the mail address`];
  return [name.length > MOST_NAME_LENGTH ? `cut to ${MOST_NAME_LENGTH} characters` : 'someone else has the name'];
}

function teamPlanner({ teams, teamSize, solo }: Roster): (row: ImportedRow, wanted: string) => ImportedRow {
  const byName = new Map(teams.map((team) => [fold(team.name), { ...team, size: team.members.length }]));
  const byMember = new Map(teams.flatMap(({ name, members }) => members.map((id) => [id, name] as const)));

  return (row, wanted) => {
    const without = (why: string): ImportedRow => ({ ...row, notes: [...row.notes, `no team, as ${why}`] });
    const present = byMember.get(row.person ?? '');
    if (present !== undefined) {
      const moves = wanted !== '' && fold(wanted) !== fold(present);
      return { ...row, team: present, notes: moves ? [...row.notes, 'stays in the team that they have'] : row.notes };
    }
    if (wanted === '' && !solo) return row;
    const { data: name, error } = teamLabel.safeParse(wanted || freeName(row.name, byName));
    if (error) return without(`its name cannot be used: ${error.issues[0].message}`);
    const team = byName.get(fold(name)) ?? { name, status: 'active', house: null, members: [], size: 0 };
    if (isOrganisers(team) || isOut(team)) return without(`${quote(team.name)} takes no members`);
    if (team.size >= teamSize) return without(`${quote(team.name)} is full with ${plural(teamSize, 'member')}`);
    byName.set(fold(name), { ...team, size: team.size + 1 });
    return { ...row, team: team.name };
  };
}
