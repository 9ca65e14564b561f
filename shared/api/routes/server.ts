import { z } from 'zod';
import type { RouteTable } from '../route.ts';

const ok = z.object({ ok: z.literal(true) }).meta({ id: 'Ok' });

const language = z
  .object({
    id: z.string(),
    title: z.string(),
    /** The program whose version is given. Both are empty if the language names none. */
    tool: z.string(),
    version: z.string(),
    extensions: z.array(z.string()),
    /** The files by which a project is known, such as `Cargo.toml`. */
    manifests: z.array(z.string()),
    libraries: z.array(z.object({ name: z.string(), version: z.string() })),
  })
  .meta({ id: 'Language' });

export type OfferedLanguage = z.infer<typeof language>;

export const SERVER_ROUTES = {
  'GET /languages': {
    summary: 'List the languages that bots can be written in here, with their versions and libraries',
    access: 'anyone',
    answer: z.array(language),
  },
  'GET /health': {
    summary: 'Check that the server is running',
    access: 'anyone',
    answer: ok,
  },
  'GET /ready': {
    summary: 'Check that the server can take visitors: 503 says why not',
    access: 'anyone',
    answer: ok,
  },
  'GET /openapi.json': {
    summary: 'Describe every route, in OpenAPI 3.1',
    access: 'anyone',
    answer: z.looseObject({ openapi: z.string() }),
  },
} as const satisfies RouteTable;
