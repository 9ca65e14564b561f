import {
  type Api,
  type Arguments,
  errorIn,
  type FileRoute,
  type HttpRequest,
  requestOf,
} from '../../shared/api/request.ts';

/** The server answered with an error. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The server gave no answer. */
export class Unreachable extends Error {
  constructor(cause: unknown) {
    super('the server cannot be reached', { cause });
  }
}

/** Whether the same request may succeed later. */
export function isTransient(error: unknown): boolean {
  return error instanceof Unreachable || (error instanceof Refused && error.status >= 500);
}

async function send({ path, ...init }: HttpRequest): Promise<Response> {
  const response = await fetch(path, init).catch((cause: unknown) => {
    throw new Unreachable(cause);
  });
  if (response.ok) return response;
  const error = errorIn(await response.json().catch(() => undefined));
  throw new Refused(response.status, error ?? `the server answered with status ${response.status}`);
}

/** Calls a route by its name, as in `api('GET /teams/:team', { team: id })`. */
export const api: Api = async (name, ...input) => (await send(requestOf(name, ...input))).json();

/** Calls a route that answers with a file. */
export function download<Name extends FileRoute>(name: Name, ...input: Arguments<Name>): Promise<Response> {
  return send(requestOf(name, ...input));
}

/** The address of such a file, for a link. */
export function linkTo<Name extends FileRoute>(name: Name, ...input: Arguments<Name>): string {
  return requestOf(name, ...input).path;
}
