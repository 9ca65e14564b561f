import express, { type Request, type RequestHandler } from 'express';
import type { z } from 'zod';
import { checkShape } from '../../shared/shape.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from './errors.ts';

export const parseJson: RequestHandler = express.json({ limit: LIMITS.requestBytes });

/** Another site's page cannot send JSON here without asking first, so insisting on JSON keeps such pages out. */
export function bodyOf<T>(request: Request, schema: z.ZodType<T>): T {
  if (request.is('json') === false && request.get('content-length') !== '0') {
    throw new Refusal(415, 'send the body as JSON, with the header Content-Type: application/json');
  }
  return checkShape(schema, request.body ?? {});
}

export function originOf(request: Request): string {
  return `${request.protocol}://${request.host}`;
}

export function bearerOf(request: Request): string | undefined {
  return /^Bearer (\S+)$/i.exec(request.get('authorization') ?? '')?.[1];
}
