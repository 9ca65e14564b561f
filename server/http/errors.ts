import type { ErrorRequestHandler } from 'express';
import { z } from 'zod';
import { InputError } from '../../shared/base/errors.ts';
import { describeBytes, isDiskFull } from '../base/files.ts';
import { log } from '../base/log.ts';
import { Outage } from '../base/outage.ts';
import { Refusal } from '../base/refusal.ts';

/** What Express and its body parsers put on their errors. */
const requestError = z
  .object({ status: z.number(), type: z.string(), limit: z.number(), message: z.string() })
  .partial();

export function describeError(error: unknown): { status: number; error: string } {
  if (error instanceof InputError)
    return { status: error instanceof Refusal ? error.status : 400, error: error.message };
  if (error instanceof Outage) {
    log.warn({ err: error }, 'a request met an outage');
    return { status: 503, error: `${error.message}: try again soon` };
  }
  const { status = 500, type, limit = 0, message } = requestError.safeParse(error).data ?? {};
  if (type === 'entity.too.large')
    return { status, error: `the request is larger than the limit of ${describeBytes(limit)}` };
  if (type === 'entity.parse.failed') return { status, error: `the request's body is not valid JSON (${message})` };
  if (status >= 400 && status < 500) return { status, error: `the request could not be read (${message})` };
  log.error({ err: error }, 'a request failed');
  if (isDiskFull(error))
    return { status: 507, error: "the server's disk is full, so nothing was stored: tell its operator" };
  return { status: 500, error: 'the server failed; its log says why' };
}

export const answerErrors: ErrorRequestHandler = (thrown: unknown, _request, response, _next) => {
  const { status, error } = describeError(thrown);
  response.status(status).json({ error });
};
