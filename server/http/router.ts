import { pipeline } from 'node:stream/promises';
import { type Request, type RequestHandler, type Response, Router } from 'express';
import { rateLimit } from 'express-rate-limit';
import type { z } from 'zod';
import { splitRoute } from '../../shared/api/request.ts';
import { ACCESS, type Access, type PathParameters, type Route, type RouteTable } from '../../shared/api/route.ts';
import { checkShape } from '../../shared/base/validate.ts';
import type { Person } from '../../shared/contest/views.ts';
import { LIMITS } from '../base/limits.ts';
import { log } from '../base/log.ts';
import type { AccessControl } from './access.ts';
import { bodyOf, bytesOf } from './requests.ts';

type Caller<A extends Access> = {
  ignored: undefined;
  optional: Person | undefined;
  required: Person;
}[(typeof ACCESS)[A]['account']];

/**
 * What a handler is given. The query and the body are checked when it asks for them, so it can first refuse a caller
 * who is not a member, or a contest that does not exist, and a stranger's upload is never held in memory.
 */
interface Call<Name, R extends Route> {
  readonly params: PathParameters<Name>;
  readonly person: Caller<R['access']>;
  query(): z.output<R['query']>;
  body(): z.output<R['body']>;
  file(maxBytes: number): Promise<Buffer>;
  readonly request: Request;
  readonly response: Response;
}

interface FileAnswer {
  /** With a name, a browser saves the file rather than show it. */
  readonly name?: string;
  /** What may be too large to hold comes in parts. */
  readonly content: Uint8Array | string | AsyncIterable<Uint8Array>;
}

/** A handler of a route whose answer is `done` gives nothing. */
type Result<Answer> = Answer extends string
  ? FileAnswer
  : z.output<Answer> extends Record<string, never>
    ? // biome-ignore lint/suspicious/noConfusingVoidType: it is a function's result
      void
    : z.output<Answer>;

export type Handlers<Table extends RouteTable> = {
  readonly [Name in keyof Table]: Table[Name] extends infer R extends Route
    ? (call: Call<Name, R>) => Result<R['answer']> | Promise<Result<R['answer']>>
    : never;
};

type AnyHandler = (call: object) => unknown;

const VERBS = { GET: 'get', POST: 'post', PUT: 'put', PATCH: 'patch', DELETE: 'delete' } as const;

/** Serves each route of a table with its handler. A table with routes that look at accounts needs `control`. */
export function routerOf<Table extends RouteTable>(
  table: Table,
  handlers: NoInfer<Handlers<Table>>,
  control?: AccessControl,
): Router {
  // Each handler fits its own route, which the compiler cannot follow through a loop over them all.
  const byName = handlers as Record<string, AnyHandler>;
  const router = Router();
  for (const [name, route] of Object.entries<Route>(table)) {
    if (!control && ACCESS[route.access].account !== 'ignored')
      throw new Error(`${name} cannot be served without access control`);
    const { method, path } = splitRoute(name);
    router[VERBS[method]](path, ...throttle(route), serve(route, byName[name], control));
  }
  return router;
}

function serve(
  { summary, access, changesNothing, query, body, status, answer }: Route,
  handle: AnyHandler,
  control?: AccessControl,
): RequestHandler {
  return async (request, response) => {
    const person = await control?.admit(request, access);
    const run = async (): Promise<unknown> =>
      handle({
        params: request.params,
        person,
        query: () => query && checkShape(query, request.query),
        body: () => (typeof body === 'object' ? bodyOf(request, body) : undefined),
        file: (maxBytes: number) => bytesOf(request, response, maxBytes),
        request,
        response,
      });
    const isAudited = person?.organiser && !changesNothing && !['GET', 'HEAD'].includes(request.method);
    const result = await (isAudited ? control?.audited(person, summary, request, run) : run());
    response.status(status ?? 200);
    if (typeof answer === 'string') await sendFile(response, answer, result as FileAnswer);
    else response.json(result === undefined ? {} : result);
  };
}

async function sendFile(response: Response, type: string, { name, content }: FileAnswer): Promise<void> {
  if (name !== undefined) response.attachment(name);
  response.type(type);
  if (typeof content === 'string' || !(Symbol.asyncIterator in content)) response.send(Buffer.from(content));
  // The status has gone, so a failure can only break the connection, which `pipeline` does.
  else await pipeline(content, response).catch((err: unknown) => log.warn({ err }, 'a download was cut short'));
}

function throttle({ rateLimit: things }: Route): RequestHandler[] {
  if (things === undefined) return [];
  const limit = { matches: LIMITS.newMatchesPerMinute, accounts: LIMITS.newAccountsPerMinute }[things];
  const message = { error: `one address may create at most ${limit} ${things} a minute` };
  return [rateLimit({ windowMs: 60_000, limit, message, validate: false })];
}
