import { MOST_NAME_LENGTH } from '../../../shared/api/people.ts';
import { fingerprint } from '../../base/secret.ts';
import type { Database } from '../database.ts';

/** Names that differ only in case, spacing or the way that a letter is encoded are the same name. */
export function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ');
}

/** Better Auth knows people by their mail addresses. Ringside sends no mail, so a name stands in for one. */
export function addressOf(name: string): string {
  return `${fingerprint(fold(name))}@ringside.invalid`;
}

export async function idOf(db: Database, name: string): Promise<string | undefined> {
  return (await db.selectFrom('user').select('id').where('email', '=', addressOf(name)).executeTakeFirst())?.id;
}

/** The name, cut to fit, and with a number after it if that is what it takes to be free. */
export function freeName(wanted: string, taken: { has(folded: string): boolean }): string {
  for (let number = 1; ; number++) {
    const ending = number === 1 ? '' : ` ${number}`;
    const start = wanted.slice(0, MOST_NAME_LENGTH - ending.length).replace(/[\ud800-\udbff]$/, '');
    const name = start.trim() + ending;
    if (!taken.has(fold(name))) return name;
  }
}
