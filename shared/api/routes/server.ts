import { z } from 'zod';
import type { RouteTable } from '../route.ts';

const ok = z.object({ ok: z.literal(true) }).meta({ id: 'Ok' });

export const SERVER_ROUTES = {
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
