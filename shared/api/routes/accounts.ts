import { z } from 'zod';
import { label } from '../../contest/definition.ts';
import { person, tokenSummary } from '../../contest/views.ts';
import { accountSummary, personName as name, signInMethods } from '../people.ts';
import { done, type RouteTable } from '../route.ts';
import { linkKey } from './fields.ts';

/** Better Auth counts UTF-16 units, where zod's `max` counts characters. */
const attempt = z
  .string()
  .refine((text) => text.length <= 128, 'it is too long')
  .meta({ maxLength: 128 });
const password = attempt.min(8, 'it needs at least 8 characters');

const link = z.object({ url: z.string().describe('It works once.') }).meta({ id: 'Link' });

const fromProvider = z.string().max(8000).optional();

export const ACCOUNT_ROUTES = {
  'GET /me': {
    summary: 'Find out who is signed in: null for a visitor',
    access: 'reader',
    answer: person.nullable(),
  },
  'GET /me/account': {
    summary: 'Read your account',
    access: 'person',
    answer: accountSummary,
  },
  'GET /me/export': {
    summary: 'Download what the site holds about you',
    access: 'person',
    answer: z.record(z.string(), z.unknown()),
  },
  'DELETE /me': {
    summary: 'Delete your account',
    access: 'person',
    body: z.strictObject({ confirmation: attempt.describe('Your password, or your name if you have none.') }),
    answer: done,
  },
  'GET /sign-in-methods': {
    summary: 'Find out how accounts are made here, and whether there is a provider to sign in through',
    access: 'anyone',
    answer: signInMethods,
  },
  'POST /accounts': {
    summary: 'Create an account, and sign in',
    access: 'anyone',
    rateLimit: 'accounts',
    body: z.strictObject({ name, password, invitation: linkKey.optional() }),
    status: 201,
    answer: done,
  },
  'POST /session': {
    summary: 'Sign in, which sets a cookie',
    access: 'anyone',
    body: z.strictObject({ name, password: attempt }),
    answer: done,
  },
  'POST /oidc/start': {
    summary: 'Begin to sign in through the OpenID Connect provider',
    access: 'anyone',
    rateLimit: 'accounts',
    answer: z.object({ url: z.string().describe('Where to send the browser.') }),
  },
  'POST /oidc/finish': {
    summary: 'Sign in with what the provider sent the browser back with',
    access: 'anyone',
    rateLimit: 'accounts',
    body: z.object({ code: fromProvider, state: fromProvider, iss: fromProvider, error: fromProvider }),
    answer: done,
  },
  'DELETE /session': {
    summary: 'Sign out',
    access: 'anyone',
    answer: done,
  },
  'PUT /me/password': {
    summary: 'Change your password, which ends your other sessions and revokes your tokens',
    access: 'person',
    body: z.strictObject({ old: attempt, password }),
    answer: done,
  },
  'GET /me/tokens': {
    summary: 'List your API tokens',
    access: 'person',
    answer: z.array(tokenSummary),
  },
  'POST /me/tokens': {
    summary: 'Make an API token, which is shown only this once',
    access: 'person',
    body: z.strictObject({ label: label(60) }),
    status: 201,
    answer: z.object({ token: z.string() }),
  },
  'DELETE /me/tokens/:token': {
    summary: 'Revoke one of your API tokens',
    access: 'person',
    answer: done,
  },
  'POST /links/organiser': {
    summary: 'Make a link that makes someone an organiser',
    access: 'organiser',
    status: 201,
    answer: link,
  },
  'POST /links/invitation': {
    summary: 'Make a link with which someone creates an account',
    access: 'organiser',
    status: 201,
    answer: link,
  },
  'POST /links/password': {
    summary: 'Make a link with which someone sets a new password',
    access: 'organiser',
    body: z.strictObject({ name }),
    status: 201,
    answer: link,
  },
  'POST /organisers': {
    summary: 'Become an organiser, with the key of a link',
    access: 'person',
    body: z.strictObject({ key: linkKey }),
    answer: done,
  },
  'POST /password/owner': {
    summary: 'Find out whose password a link sets, without using it up',
    access: 'anyone',
    body: z.strictObject({ key: linkKey }),
    answer: z.object({ name: z.string() }),
  },
  'POST /password': {
    summary: 'Set a new password with the key of a link, and sign in',
    access: 'anyone',
    body: z.strictObject({ key: linkKey, password }),
    answer: done,
  },
} as const satisfies RouteTable;
