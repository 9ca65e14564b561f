import { promisify } from 'node:util';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { ipKeyGenerator, rateLimit } from 'express-rate-limit';
import { z } from 'zod';
import { checkShape } from '../../shared/base/validate.ts';
import { label } from '../../shared/contest/definition.ts';
import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../base/refusal.ts';

const MOST_PAGES = 400;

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

/**
 * Whose share a request comes out of: its IPv4 address, or its IPv6 /56, as one subscriber has all of that.
 * Cookies and accounts are free to make, so they would give a script as many shares as it liked.
 */
export function visitorOf(request: Request): string {
  return ipKeyGenerator(request.ip ?? 'unknown');
}

export function bearerOf(request: Request): string | undefined {
  return /^Bearer (\S+)$/i.exec(request.get('authorization') ?? '')?.[1];
}

export function queryOf<T>(request: Request, schema: z.ZodType<T>): T {
  return checkShape(schema, request.query);
}

export function pageOf(request: Request): number {
  return queryOf(request, z.object({ page: z.coerce.number().pipe(z.int().min(0).max(MOST_PAGES)).default(0) })).page;
}

export const fileName = label(200).regex(/^[^/\\]*$/, 'give a name, not a path');
export const switchedOn = z.stringbool().default(false);

/** Reads an uploaded file. It is called once the request has been allowed, so a stranger's upload is never held in memory. */
export async function bytesOf(request: Request, response: Response, limit: number): Promise<Buffer> {
  await promisify(express.raw({ type: () => true, limit, inflate: false }))(request, response);
  if (request.body !== undefined && !Buffer.isBuffer(request.body))
    throw new Refusal(415, 'send the file itself, with the header Content-Type: application/octet-stream');
  return request.body ?? Buffer.alloc(0);
}

export function throttle(limit: number, things: string): RequestHandler {
  const message = { error: `one address may create at most ${limit} ${things} a minute` };
  return rateLimit({ windowMs: 60_000, limit, message, validate: false });
}
