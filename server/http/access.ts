import type { Request, RequestHandler, Response } from 'express';
import { ACCESS, type Access } from '../../shared/api/route.ts';
import type { Person } from '../../shared/contest/views.ts';
import { Refusal } from '../base/refusal.ts';
import type { Accounts } from '../store/accounts/accounts.ts';
import { ownerOfToken } from '../store/accounts/tokens.ts';
import { recording } from '../store/audit.ts';
import type { Database } from '../store/database.ts';
import { detailsOf } from './audit.ts';
import { bearerOf } from './requests.ts';

/** Says who is asking: by an API token, or by a browser's session. */
export class AccessControl {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
  ) {}

  /** Refuses whoever the route is not for. Whether a person is in a team is for the contest's own code to say. */
  async admit(request: Request, access: Access): Promise<Person | undefined> {
    const { account } = ACCESS[access];
    if (account === 'ignored') return undefined;
    const person = await this.identify(request);
    if (account === 'required' && !person) throw new Refusal(401, 'sign in first');
    if (access === 'organiser' && !person?.organiser) throw new Refusal(403, 'only an organiser may do that');
    return person;
  }

  /** Runs a request of an organiser's that changes something, and keeps it in the audit log. */
  async audited<T>(organiser: Person, action: string, request: Request, act: () => Promise<T>): Promise<T> {
    return recording(this.db, organiser, action, await detailsOf(this.db, request), act);
  }

  private async identify(request: Request): Promise<Person | undefined> {
    const [token, cookie] = [bearerOf(request), request.get('cookie')];
    if (token === undefined) return cookie === undefined ? undefined : this.accounts.bySession(cookie);
    const owner = await ownerOfToken(this.db, token);
    if (owner === undefined) throw new Refusal(401, 'that token is not known here: make one on your account page');
    return this.accounts.person(owner);
  }
}

/**
 * A browser sends its cookies with a request from any site's page, but its headers name that site. A request
 * without those headers comes from a script, which has no cookies but its own.
 */
export const refuseOtherSites: RequestHandler = (request, response, next) => {
  response.set('Cache-Control', 'no-store');
  const [site, origin] = [request.get('sec-fetch-site'), request.get('origin')];
  const isOurs =
    site === undefined
      ? origin === undefined || origin.replace(/^https?:\/\//, '') === request.host
      : site === 'same-origin';
  if (isOurs || ['GET', 'HEAD'].includes(request.method)) return next();
  throw new Refusal(403, "another site's page may not change anything here");
};

export function setCookies(response: Response, cookies: readonly string[]): void {
  response.append(
    'Set-Cookie',
    cookies.map((cookie) => (response.req.secure ? `${cookie}; Secure` : cookie)),
  );
}
