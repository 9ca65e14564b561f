import { quote } from '../../../shared/base/text.ts';
import type { TokenSummary } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Database } from '../database.ts';
import { issueToken } from './tokens.ts';

const MOST_TOKENS = 20;

export function listApiTokens(db: Database, person: string): Promise<TokenSummary[]> {
  return db
    .selectFrom('passes')
    .select(['id', 'label', 'created_at as at'])
    .where((is) => is.and({ person, kind: 'token' }))
    .orderBy('created_at')
    .execute();
}

export async function addApiToken(db: Database, person: string, label: string): Promise<string> {
  if ((await listApiTokens(db, person)).length >= MOST_TOKENS)
    throw new Refusal(409, `you have ${MOST_TOKENS} tokens: revoke one first`);
  return issueToken(db, 'token', person, label);
}

export async function revokeApiToken(db: Database, person: string, id: string): Promise<void> {
  const revoked = await db
    .deleteFrom('passes')
    .where((is) => is.and({ id, person, kind: 'token' }))
    .returning('id')
    .executeTakeFirst();
  if (!revoked) throw new Refusal(404, `there is no token ${quote(id)}`);
}
