import type { z } from 'zod';
import type { Method, PathParameters } from './route.ts';
import type { RouteName, Routes } from './routes/index.ts';

/** How a client calls a route. Only the routes' types are imported, so a page downloads none of their schemas. */

/** A query's values are given as they are meant, such as a number, and are sent as text. */
type QueryOf<Schema> = { readonly [Key in keyof z.input<Schema>]: z.output<Schema>[Key & keyof z.output<Schema>] };

type Part<Key extends string, Value> = object extends Value ? { [K in Key]?: Value } : { [K in Key]: Value };

/** The parameters of the route's path, by name, and whichever of `query`, `body`, `file` and `key` it takes. */
export type Input<Name extends RouteName> = PathParameters<Name> &
  (Routes[Name] extends { query: infer Query } ? Part<'query', QueryOf<Query>> : unknown) &
  (Routes[Name] extends { body: infer Body }
    ? Body extends 'file'
      ? { file: Blob }
      : Part<'body', z.input<Body>>
    : unknown) &
  (Routes[Name] extends { access: 'key' } ? { key: string } : unknown);

/** The input may be left out when nothing in it is required. */
export type Arguments<Name extends RouteName> =
  object extends Input<Name> ? [input?: Input<Name>] : [input: Input<Name>];

export type Answer<Name extends RouteName> = z.output<Routes[Name]['answer']>;

export type FileRoute = { [Name in RouteName]: Routes[Name]['answer'] extends string ? Name : never }[RouteName];
export type JsonRoute = Exclude<RouteName, FileRoute>;

export type Api = <Name extends JsonRoute>(name: Name, ...input: Arguments<Name>) => Promise<Answer<Name>>;

interface AnyInput {
  readonly [parameter: string]: unknown;
  readonly query?: object;
  readonly file?: Blob;
  readonly key?: string;
}

export interface HttpRequest {
  readonly method: string;
  /** From `/api` on, with the query. */
  readonly path: string;
  readonly headers: Record<string, string>;
  readonly body?: Blob | string;
}

export function splitRoute(name: string): { method: Method; path: string } {
  const [method, path] = name.split(' ');
  return { method: method as Method, path };
}

export function requestOf<Name extends RouteName>(name: Name, ...[input]: Arguments<Name>): HttpRequest {
  const { query = {}, body = {}, file, key, ...parameters }: AnyInput = Object(input);
  const { method, path } = splitRoute(name);
  const filled = path.replace(/:(\w+)/g, (_, parameter: string) => encodeURIComponent(String(parameters[parameter])));
  const search = String(new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined)));
  const headers: Record<string, string> = key === undefined ? {} : { Authorization: `Bearer ${key}` };
  const request = { method, path: `/api${filled}${search && `?${search}`}`, headers };
  if (method === 'GET') return request;
  headers['Content-Type'] = file ? 'application/octet-stream' : 'application/json';
  return { ...request, body: file ?? JSON.stringify(body) };
}

/** The message in a failed request's body, unless something other than Ringside answered. */
export function errorIn(body: unknown): string | undefined {
  return body instanceof Object && 'error' in body && typeof body.error === 'string' ? body.error : undefined;
}
