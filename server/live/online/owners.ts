import { fingerprint } from '../../base/secret.ts';
import { type Database, inBatches } from '../../store/database.ts';

/** The owner of each API token that may keep a bot online. */
export async function ownersOfTokens(db: Database, tokens: readonly string[]): Promise<Map<string, string>> {
  const byFingerprint = new Map([...new Set(tokens)].map((token) => [fingerprint(token), token]));
  const owners = new Map<string, string>();
  for (const batch of inBatches([...byFingerprint.keys()])) {
    const rows = await db
      .selectFrom('passes')
      .select(['fingerprint', 'passes.person'])
      .where('kind', '=', 'token')
      .where('fingerprint', 'in', batch)
      .execute();
    for (const row of rows) if (row.person !== null) owners.set(byFingerprint.get(row.fingerprint) ?? '', row.person);
  }
  return owners;
}
