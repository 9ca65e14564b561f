import { promisify } from 'node:util';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { ipKeyGenerator } from 'express-rate-limit';
import type { z } from 'zod';
import { checkShape } from '../../shared/base/validate.ts';
import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../base/refusal.ts';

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

/** Reads an uploaded file. */
export async function bytesOf(request: Request, response: Response, limit: number): Promise<Buffer> {
  await promisify(express.raw({ type: () => true, limit, inflate: false }))(request, response);
  if (request.body !== undefined && !Buffer.isBuffer(request.body))
    throw new Refusal(415, 'send the file itself, with the header Content-Type: application/octet-stream');
  return request.body ?? Buffer.alloc(0);
}
