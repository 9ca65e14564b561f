/** The server answered, and said no. */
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

export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api${path}`, init).catch((cause: unknown) => {
    throw new Unreachable(cause);
  });
  if (response.ok) return response;
  const body = (await response.json().catch(() => undefined)) as { error?: string } | undefined;
  throw new Refused(response.status, body?.error ?? `the server answered with status ${response.status}`);
}

export async function get<T>(path: string, bearer?: string): Promise<T> {
  return (await request(path, { headers: bearer === undefined ? {} : { Authorization: `Bearer ${bearer}` } })).json();
}

export async function send<T>(
  method: 'POST' | 'PUT' | 'PATCH' | 'DELETE',
  path: string,
  body: unknown = {},
): Promise<T> {
  return (
    await request(path, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) })
  ).json();
}

export function post<T>(path: string, body?: unknown): Promise<T> {
  return send('POST', path, body);
}

/** Sends a file as it is. */
export async function upload<T>(path: string, query: Record<string, string>, body: Blob): Promise<T> {
  const init = { method: 'POST', headers: { 'Content-Type': 'application/octet-stream' }, body };
  return (await request(`${path}?${new URLSearchParams(query)}`, init)).json();
}
