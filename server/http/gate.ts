import type { Request, RequestHandler, Response } from 'express';
import type { Person } from '../../shared/contest/views.ts';
import { Refusal } from '../base/refusal.ts';
import type { Accounts } from '../store/accounts/accounts.ts';
import { ownerOfToken } from '../store/accounts/tokens.ts';
import type { Database } from '../store/database.ts';
import { bearerOf } from './requests.ts';

/** Says who is asking: by an API token, or by a browser's session. */
export class Gate {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
  ) {}

  async reader(request: Request): Promise<Person | undefined> {
    const [token, cookie] = [bearerOf(request), request.get('cookie')];
    if (token === undefined) return cookie === undefined ? undefined : this.accounts.bySession(cookie);
    const owner = await ownerOfToken(this.db, token);
    if (owner === undefined) throw new Refusal(401, 'that token is not known here: make one on your account page');
    return this.accounts.person(owner);
  }

  async person(request: Request): Promise<Person> {
    const person = await this.reader(request);
    if (!person) throw new Refusal(401, 'sign in first');
    return person;
  }

  async organiser(request: Request): Promise<Person> {
    const person = await this.person(request);
    if (!person.organiser) throw new Refusal(403, 'only an organiser may do that');
    return person;
  }
}

/** A browser says where a request comes from, and would send its cookies from anywhere. A script says nothing, and has none. */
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

export function setCookies(request: Request, response: Response, cookies: readonly string[]): void {
  response.append(
    'Set-Cookie',
    cookies.map((cookie) => (request.secure ? `${cookie}; Secure` : cookie)),
  );
}
