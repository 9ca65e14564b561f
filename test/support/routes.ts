import { expect } from 'vitest';
import { failure } from '../../shared/api/route.ts';
import { ROUTES } from '../../shared/api/routes/index.ts';

const PATTERNS = Object.keys(ROUTES).map((name) => [name, new RegExp(`^${name.replace(/:\w+/g, '[^/]+')}$`)]);

/** Holds a real answer to its route's status and schema. Parsing drops unknown fields, so one that is not described fails too. */
export function expectConforms(method, path, { status, headers, body }) {
  const asked = `${method} ${path.split('?')[0]}`;
  const [name] = PATTERNS.find(([, pattern]) => pattern.test(asked)) ?? [];
  if (status < 400) expect(status, `the status of ${asked}`).toBe(name && (ROUTES[name].status ?? 200));
  const answer = status < 400 ? ROUTES[name].answer : failure;
  if (typeof answer === 'string') return expect(headers.get('content-type'), asked).toContain(answer);
  const { data, error } = answer.safeParse(body);
  expect(error?.issues, `the answer to ${asked}`).toBeUndefined();
  expect(data, `the answer to ${asked}`).toEqual(body);
}
