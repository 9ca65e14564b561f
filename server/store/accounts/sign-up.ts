import type { SignUpMode } from '../../../shared/api/sign-up.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Database } from '../database.ts';
import type { Accounts } from './accounts.ts';
import { appointOrganiser, redeemLink, viewLink } from './tokens.ts';

const WHY_NOT = {
  invitation: 'sign-up is by invitation: ask an organiser for a link',
  closed: 'sign-up is closed: ask an organiser to add you',
} as const;

interface Applicant {
  readonly name: string;
  readonly password: string;
  readonly invitation?: string;
}

/**
 * Makes an account if the site's mode allows it, and gives the cookies. An organiser's link is an invitation in every
 * mode, or a closed site could never get its first organiser.
 */
export async function signUp(
  db: Database,
  accounts: Accounts,
  mode: SignUpMode,
  { name, password, invitation }: Applicant,
): Promise<string[]> {
  if (mode === 'open') return accounts.signUp(name, password);
  if (invitation === undefined) throw new Refusal(403, WHY_NOT[mode]);
  const link = await viewLink(db, ['organiser', 'invitation'], invitation);
  if (link.kind === 'invitation' && mode === 'closed') throw new Refusal(403, WHY_NOT.closed);

  // The link is taken first, so that two people cannot share it, and is put back if no account comes of it.
  await redeemLink(db, link.kind, invitation);
  const cookies = await accounts.signUp(name, password).catch(async (error: unknown) => {
    await db.insertInto('passes').values(link).execute();
    throw error;
  });
  if (link.kind === 'organiser') {
    const id = await accounts.requireId(name);
    await db.transaction().execute((inside) => appointOrganiser(inside, { id, name }));
  }
  return cookies;
}
